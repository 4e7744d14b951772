package dev.drivetree.ui.share;

import dev.drivetree.model.Layer;
import dev.drivetree.model.Study;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Audience;
import java.util.stream.Collectors;

/** Who sees a scenario, in words. */
public final class Audiences {
    private Audiences() {}

    public static boolean isOwn(Workbench workbench, Layer layer) {
        Audience audience = workbench.collaborators().audiences().get(layer.id());
        return audience != null
                && audience.author().equals(workbench.session().person().id());
    }

    public static String describe(Workbench workbench, Layer layer) {
        Audience audience = workbench.collaborators().audiences().get(layer.id());
        if (audience == null || layer instanceof Study) {
            return "Study";
        }
        if (!isOwn(workbench, layer)) {
            return "Shared by " + workbench.collaborators().nameOf(audience.author());
        }
        if (audience.isPrivate()) {
            return "Private";
        }
        return "Shared with "
                + (audience.everyone()
                        ? "everyone"
                        : audience.readers().stream()
                                .map(workbench.collaborators()::nameOf)
                                .sorted()
                                .collect(Collectors.joining(", ")));
    }
}
