package dev.drivetree.ui.grid;

import com.vaadin.flow.component.Component;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.workbench.GridChoices;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.VersionResults;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.editing.History;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Chooses the scenario or named version that the Grid is compared with. It offers only what the person may see. */
final class AgainstPicker {
    private static final String SCENARIO = "scenario-";
    private static final String VERSION = "version-";

    private final Workbench workbench;
    private final VersionResults versions;
    private final ToolbarSelect select;
    private String reportedMissing = "";

    AgainstPicker(Workbench workbench) {
        this.workbench = workbench;
        this.versions = new VersionResults(workbench);
        this.select = new ToolbarSelect("Against", word -> {
            GridChoices now = workbench.focus().grid();
            workbench.focus().showInGrid(new GridChoices(now.find(), now.rows(), word));
        });
    }

    Component component() {
        return select;
    }

    /** Brings the list up to date, and gives the results of what is chosen. */
    Optional<Results> refresh() {
        String chosen = workbench.focus().grid().against();
        Layers layers = workbench.results().layers();
        Map<String, String> labels = new LinkedHashMap<>(Map.of("", "Nothing"));
        Map<String, Supplier<Results>> results = new HashMap<>();
        Stream.concat(Stream.of(Layer.BASELINE), layers.all().stream().map(Layer::id))
                .filter(id -> id != workbench.layer() || chosen.equals(SCENARIO + id))
                .forEach(id -> {
                    labels.put(SCENARIO + id, layers.nameOf(id));
                    results.put(SCENARIO + id, () -> workbench.results().of(id));
                });
        for (History.Version version : workbench.session().history().versions()) {
            labels.put(VERSION + version.revision(), version.name() + " (version)");
            results.put(VERSION + version.revision(), () -> versions.of(version));
        }
        select.show(labels, chosen);
        if (!labels.containsKey(chosen) && !chosen.equals(reportedMissing)) {
            reportedMissing = chosen;
            Toasts.error(
                    "What the Grid was set against was deleted, or is not shared with you. It is compared with nothing.");
        }
        if (!chosen.startsWith(VERSION)) {
            versions.drop();
        }
        return Optional.ofNullable(results.get(chosen)).map(Supplier::get);
    }
}
