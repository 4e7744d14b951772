package dev.drivetree.workspace.editing;

import dev.drivetree.engine.library.Libraries;
import dev.drivetree.model.Model;
import dev.drivetree.workspace.access.Access;
import dev.drivetree.workspace.data.DataView;
import java.util.List;
import java.util.UUID;

/** A model as the database had it at one moment, private scenarios and all. It never leaves this package. */
record StoredModel(
        Model model,
        long revision,
        DataView data,
        Libraries libraries,
        Access access,
        List<Comment> comments,
        List<History.Version> versions) {
    /** It refuses a person who is not a member. */
    Model visibleTo(UUID person) {
        access.requireMember(person);
        return access.visibleTo(person, model);
    }
}
