package dev.drivetree.api;

import dev.drivetree.api.docs.Shapes;
import dev.drivetree.api.http.Bodies;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import dev.drivetree.workspace.access.Member;
import dev.drivetree.workspace.access.Membership;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.editing.ModelSession;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Members")
@RestController
@RequestMapping(path = "/api/v1/models/{id}/members", produces = MediaType.APPLICATION_JSON_VALUE)
class MembersController {
    record MemberList(List<ListedMember> members) {}

    record ListedMember(
            @Schema(example = "ada") String username,
            @Schema(example = "Ada Lovelace") String displayName,
            @Schema(ref = "Role") String role,
            boolean active) {}

    private record Grant(String username, Role role) {}

    @Operation(summary = "List the people on a model")
    @GetMapping
    MemberList listMembers(ModelSession model) {
        return list(model.sharing());
    }

    @Operation(summary = "Add someone, or change their role", description = "Takes an owner.")
    @Shapes(takes = "Grant")
    @PutMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void setRole(ModelSession model, HttpServletRequest request) {
        grant(model.sharing(), request);
    }

    @Operation(summary = "Remove someone", description = "Takes an owner, but anyone may remove themselves.")
    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removeMember(ModelSession model, @RequestParam String username) {
        remove(model.sharing(), username);
    }

    static MemberList list(Membership sharing) {
        return new MemberList(
                sharing.members().stream().map(MembersController::listed).toList());
    }

    static void grant(Membership sharing, HttpServletRequest request) {
        Grant grant = Bodies.object(
                request,
                List.of("username", "role"),
                json -> new Grant(
                        Json.required(json, "username", Json::text),
                        Json.required(json, "role", word -> Json.choice(word, Role.class))));
        // Among those whom the workspace offers, so that only an owner can learn which usernames exist.
        Stream<Account> known = Stream.concat(
                sharing.candidates().stream(), sharing.members().stream().map(Member::account));
        Account person = Lookups.named(grant.username(), known)
                .orElseThrow(() -> new ModelException(
                        "No active account has the username \"" + Json.shortened(grant.username()) + "\"."));
        sharing.setRole(person.id(), grant.role());
    }

    static void remove(Membership sharing, String username) {
        sharing.remove(
                Lookups.inAddress(() -> Lookups.member(sharing, username)).id());
    }

    private static ListedMember listed(Member member) {
        Account account = member.account();
        return new ListedMember(account.username(), account.displayName(), Json.word(member.role()), account.active());
    }
}
