package dev.drivetree.api;

import static dev.drivetree.api.Shop.price;
import static dev.drivetree.testing.ApiClient.encoded;
import static dev.drivetree.testing.ApiClient.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.Node;
import dev.drivetree.testing.ApiClient;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.editing.OpenModels;
import java.lang.ref.WeakReference;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class RoutesTest extends ApiTestBase {
    @Test
    void givesBackTheFileThatItWasGivenAndItsResults() {
        ApiClient.Reply file = owner.get(shop);
        assertThat(file.ok()).isEqualTo(json(Shop.FILE));
        assertThat(file.header("Drivetree-Revision")).isEqualTo("0");

        assertThat(owner.edit(shop, price(3)).ok().required("revision").asInt()).isEqualTo(1);

        ApiClient.Reply results = owner.get(shop + "/results?node=Sales&node=price");
        assertThat(results.ok()).isEqualTo(json("""
                {'scenario': 'Baseline', 'periods': ['2027-01-01', '2027-02-01'],
                 'nodes': {'Sales': [3, 6], 'Price': [3, 3]}}"""));
        assertThat(results.header("Drivetree-Revision")).isEqualTo("1");
    }

    @Test
    void rollsResultsUpAndGivesTheirWarnings() {
        String budget = owner.post("/api/v1/models", """
        {'format': 1, 'timeline': {'start': '2027-05-01', 'periods': 3, 'yearStart': 7}, 'nodes': [
          {'name': 'Rent', 'kind': 'number', 'value': 9},
          {'name': 'Sales', 'kind': 'formula', 'formula': 'if(perioddate() > 2027-06-01, 10, 0)'},
          {'name': 'Profit', 'kind': 'formula', 'formula': '[Sales] - [Rent]'}]}""").expect(201).header("Location");

        assertThat(owner.get(budget + "/results?per=year&node=Rent").ok()).isEqualTo(json("""
        {'scenario': 'Baseline', 'periods': ['2027-05-01', '2027-07-01'], 'labels': ['FY27', 'FY28'],
         'partial': [true, true], 'nodes': {'Rent': [18, 9]},
         'rollUps': {'Rent': {'rollUp': 'sum', 'guess': false}}}"""));
        assertThat(owner.get(budget + "/results?node=Profit").ok().required("warnings"))
                .isEqualTo(json("""
        [{'message': 'Sales: 2027-06-01 is arithmetic, not a date. Write date(2027, 6, 1).', 'origin': 'Sales',
          'span': [18, 28], 'replacement': 'date(2027, 6, 1)'}]"""));
        assertThat(owner.get(budget + "/results?per=yaer").problem(400)).contains("Did you mean", "year");
    }

    @Test
    void takesAnyTextAsAName() {
        String name = "a/b; 50% + Ünï, 日本 & x=y?";
        owner.edit(shop, Shop.addNumber(name, 1)).ok();
        owner.post(shop + "/scenarios", "{'name': '%s', 'overrides': {'%s': 9}}".formatted(name, name))
                .expect(201);
        owner.post(shop + "/comments", "{'node': '%s', 'text': 'Hm'}".formatted(name))
                .expect(201);

        JsonNode results = owner.get(shop + "/results?scenario=" + encoded(name) + "&node=" + encoded(name))
                .ok();
        assertThat(results.required("scenario").asText()).isEqualTo(name);
        assertThat(results.required("nodes")).isEqualTo(json("{'%s': [9, 9]}".formatted(name)));
        assertThat(owner.get(shop + "/comments?node=" + encoded(name)).ok().findValuesAsText("node"))
                .containsExactly(name);
    }

    @Test
    void listsDuplicatesBinsRestoresAndDeletes() {
        ApiClient viewer = join(newAccount(), "viewer");
        assertThat(viewer.get("/api/v1/models").ok().findValuesAsText("role")).containsExactly("viewer");
        assertThat(clientOf(accounts.createAdministrator(newUsername()))
                        .get("/api/v1/models")
                        .ok())
                .isEqualTo(json("{'models': []}"));
        String copy = owner.post(shop + "/duplicate", "").expect(201).header("Location");
        assertThat(owner.get(copy).ok().required("name").asText()).isEqualTo("Shop 2");
        assertThat(owner.get("/api/v1/models?search=p+2").ok().findValuesAsText("name"))
                .containsExactly("Shop 2");

        String inBin = shop.replace("/models/", "/bin/");
        assertThat(owner.delete(inBin).problem(400)).contains("bin first");
        owner.delete(shop).expect(204);
        assertThat(owner.get(shop).problem(404)).contains("in the bin");
        assertThat(owner.get("/api/v1/bin").ok().findValuesAsText("name")).containsExactly("Shop");
        assertThat(viewer.get("/api/v1/bin").ok().required("models")).isEmpty();

        owner.post(inBin + "/restore", "").expect(204);
        viewer.get(shop).ok();
        owner.delete(shop).expect(204);
        owner.delete(inBin).expect(204);
        owner.post(inBin + "/restore", "").problem(404);
    }

    @Test
    void addsAndRemovesMembersButKeepsAnOwner() {
        Account person = newAccount();
        ApiClient planner = join(person, "planner");
        assertThat(planner.get(shop + "/members").ok().findValuesAsText("role"))
                .containsExactlyInAnyOrder("owner", "planner");

        String nobody = "{'username': 'nobody', 'role': 'viewer'}";
        assertThat(owner.put(shop + "/members", nobody).problem(400)).contains("nobody");
        planner.put(shop + "/members", nobody).problem(403);
        assertThat(owner.put(shop + "/members", Shop.grant(ownersAccount, "editor"))
                        .problem(400))
                .contains("needs an owner");

        owner.delete(shop + "/members?username=" + person.username()).expect(204);
        planner.get(shop).problem(404);
        owner.delete(shop + "/members?username=" + person.username()).problem(404);
    }

    @Test
    void listsScenariosAndStudiesWithTheirAudience() {
        Account reader = newAccount();
        join(reader, "viewer");
        long study = owner.post(shop + "/studies", "{'name': 'Plans', 'overrides': {'Units': [5, 5]}}")
                .expect(201)
                .json()
                .required("id")
                .asLong();
        long dear = owner.post(shop + "/scenarios", "{'name': 'Dear', 'study': 'Plans', 'overrides': {'Price': 4}}")
                .expect(201)
                .json()
                .required("id")
                .asLong();
        owner.put(shop + "/scenarios/" + dear + "/audience", "{'readers': ['" + reader.username() + "']}")
                .expect(204);

        assertThat(owner.get(shop + "/scenarios").ok())
                .isEqualTo(json("""
                {'scenarios': [{'id': %d, 'name': 'Dear', 'study': 'Plans', 'overrides': {'Price': 4}, 'author': '%s',
                                'audience': {'everyone': false, 'readers': ['%s']}}]}""".formatted(dear, ownersAccount.username(), reader.username())));
        assertThat(owner.get(shop + "/studies").ok().findValuesAsText("name")).containsExactly("Plans");
        assertThat(owner.firstValue(shop, "Dear", "Sales")).isEqualTo(20);

        owner.delete(shop + "/scenarios/" + study).problem(404);
        owner.delete(shop + "/studies/" + study).ok();
        assertThat(owner.firstValue(shop, "Dear", "Sales")).isEqualTo(4);
        owner.delete(shop + "/scenarios/" + dear).ok();
        owner.get(shop + "/results?scenario=Dear").problem(404);
    }

    @Test
    void pagesThroughHistoryAndRestoresAVersion() {
        IntStream.of(3, 4, 5).forEach(value -> owner.edit(shop, price(value)).ok());

        JsonNode first = owner.get(shop + "/history?limit=2").ok();
        assertThat(first.findValuesAsText("revision")).containsExactly("3", "2");
        assertThat(first.findValuesAsText("author")).containsOnly(ownersAccount.username());
        JsonNode last = owner.get(shop + "/history?limit=1&before=" + first.required("next"))
                .ok();
        assertThat(last.findValuesAsText("revision")).containsExactly("1");
        assertThat(last.required("next").isNull()).isTrue();

        owner.put(shop + "/versions/1", "{'name': 'Agreed'}").expect(204);
        assertThat(owner.get(shop + "/versions").ok())
                .isEqualTo(json("{'versions': [{'revision': 1, 'name': 'Agreed'}]}"));
        assertThat(owner.get(shop + "/revisions/0").ok()).isEqualTo(json(Shop.FILE));
        assertThat(owner.get(shop + "/differences?from=1").ok().required("differences"))
                .containsExactly(json("{'subject': '[Price]', 'aspect': 'value', 'before': '3', 'after': '5'}"));

        assertThat(owner.post(shop + "/revisions/1/restore", "").ok())
                .isEqualTo(json("{'revision': 4, 'summary': 'Restore the version Agreed'}"));
        assertThat(owner.firstValue(shop, "Baseline", "Price")).isEqualTo(3);
        owner.post(shop + "/undo", "").ok();
        assertThat(owner.firstValue(shop, "Baseline", "Price")).isEqualTo(5);
        owner.post(shop + "/redo", "").ok();
        assertThat(owner.firstValue(shop, "Baseline", "Price")).isEqualTo(3);

        owner.delete(shop + "/versions/1").expect(204);
        assertThat(owner.get(shop + "/versions").ok().required("versions")).isEmpty();
    }

    @Test
    void anUndoThatATeammateHasOvertakenIsAConflict() {
        owner.edit(shop, price(3)).ok();
        join(newAccount(), "editor").edit(shop, price(4)).ok();

        assertThat(owner.post(shop + "/undo", "").problem(409)).contains("can no longer undo");
    }

    @Test
    void commentsFollowTheirNode() {
        String id = owner.post(shop + "/comments", "{'node': 'Price', 'text': 'With tax?'}")
                .expect(201)
                .json()
                .required("id")
                .asText();
        owner.edit(shop, "{'op': 'rename', 'node': 'Price', 'to': 'List'}").ok();

        assertThat(owner.get(shop + "/comments?node=List").ok().findValuesAsText("text"))
                .containsExactly("With tax?");
        assertThat(owner.get(shop + "/comments?node=Units").ok().required("comments"))
                .isEmpty();
        owner.delete(shop + "/comments/" + id).expect(204);
        assertThat(owner.get(shop + "/comments").ok().required("comments")).isEmpty();
    }

    @Test
    void keepsAModelInMemoryBetweenRequests(@Autowired OpenModels models) {
        UUID id = UUID.fromString(shop.substring(shop.lastIndexOf('/') + 1));
        Supplier<Node> inMemory = () -> models.open(ownersAccount, id).model().requireNode("Price");
        Node first = inMemory.get();

        WeakReference<Object> unheld = new WeakReference<>(new Object());
        await().until(() -> {
            System.gc();
            return unheld.get() == null;
        });

        assertThat(inMemory.get()).isSameAs(first);
    }
}
