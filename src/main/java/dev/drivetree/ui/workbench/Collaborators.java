package dev.drivetree.ui.workbench;

import dev.drivetree.workspace.access.Audience;
import dev.drivetree.workspace.access.Member;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.editing.Comment;
import dev.drivetree.workspace.editing.ModelSession;
import dev.drivetree.workspace.editing.ModelSession.Teammate;
import dev.drivetree.workspace.editing.UndoState;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    Set<Topic> changesSince(Collaborators before) {
        Set<Topic> changed = EnumSet.noneOf(Topic.class);
        if (role != before.role || !members.equals(before.members) || !audiences.equals(before.audiences)) {
            changed.add(Topic.ACCESS);
        }
        if (!teammates.equals(before.teammates)) {
            changed.add(Topic.PRESENCE);
        }
        if (!comments.equals(before.comments)) {
            changed.add(Topic.COMMENTS);
        }
        if (!undo.equals(before.undo)) {
            changed.add(Topic.HISTORY);
        }
        return changed;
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
