package dev.drivetree.ui.workbench;

import dev.drivetree.workspace.access.Audience;
import dev.drivetree.workspace.access.Member;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.editing.Comment;
import dev.drivetree.workspace.editing.ModelSession;
import dev.drivetree.workspace.editing.ModelSession.Teammate;
import dev.drivetree.workspace.editing.UndoState;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The people side of a model, read at one moment so that no panel is refused halfway through a refresh. */
public record Collaborators(
        Role role,
        List<Member> members,
        Map<Long, Audience> audiences,
        List<Teammate> teammates,
        List<Comment> comments,
        UndoState undo) {
    /** As many as tokens.css has. */
    private static final int COLOURS = 5;

    static Collaborators of(ModelSession session) {
        return new Collaborators(
                session.role(),
                session.sharing().members(),
                session.sharing().audiences(),
                session.teammates(),
                session.comments().all(),
                session.undoState());
    }

    public String nameOf(UUID person) {
        return members.stream()
                .filter(member -> member.account().id().equals(person))
                .map(member -> member.account().displayName())
                .findFirst()
                .orElse("a former member");
    }

    /** The same for one person in every teammate's tab. */
    public int colourOf(UUID person) {
        return members.stream().map(member -> member.account().id()).toList().indexOf(person) % COLOURS;
    }
}
