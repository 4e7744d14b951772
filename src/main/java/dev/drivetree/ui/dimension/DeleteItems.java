package dev.drivetree.ui.dimension;

import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.Part;
import dev.drivetree.model.edit.DimensionDeletion;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Deletes items or a dimension at once where nothing else is affected, and otherwise first says what is. */
public final class DeleteItems {
    private DeleteItems() {}

    public static void ask(Workbench workbench, Set<Long> ids) {
        Model model = workbench.session().model();
        String what =
                ids.size() == 1 ? model.require(ids.iterator().next()).label() : Wording.count(ids.size(), "item");
        List<String> effects = effects(model, ids);
        Runnable delete = () -> {
            workbench.edit(new Edit.Delete(ids));
            Toasts.info("Deleted " + what + ". Ctrl+Z undoes it.");
        };
        if (effects.isEmpty()) {
            delete.run();
        } else {
            new FormDialog("Delete " + Json.shortened(what) + "?", Html.div("dt-prose", ListEntry.bullets(effects)))
                    .confirm("Delete", delete);
        }
    }

    /** A sentence for each kind of effect. */
    static List<String> effects(Model model, Set<Long> ids) {
        DimensionDeletion deletion = DimensionDeletion.of(model, ids);
        List<String> effects = new ArrayList<>();
        if (deletion.dimensions().isEmpty()) {
            add(effects, byTheirDimension(model, deletion.items()), "These lose cells, so their totals can change: ");
        } else if (!deletion.items().isEmpty()) {
            effects.add("Its list of " + Wording.count(deletion.items().size(), "item") + " is deleted too.");
        }
        add(
                effects,
                deletion.cells().stream()
                        .map(cell -> model.require(cell.node()))
                        .toList(),
                "What is typed in " + Wording.count(deletion.cells().size(), "cell") + " is deleted, in ");
        add(effects, deletion.brokenDown(), "These are no longer broken down by it, so their totals can change: ");
        add(effects, deletion.formulas(), "The formulas or actuals of these name what is deleted, and will fail: ");
        add(
                effects,
                deletion.overrides().stream()
                        .map(override -> model.require(override.layer()))
                        .toList(),
                "Changes in these scenarios will no longer apply, or will fail: ");
        add(effects, deletion.children(), "These items lose their parent: ");
        return effects;
    }

    private static List<Node> byTheirDimension(Model model, List<Item> items) {
        Shapes shapes = Shapes.of(model);
        Set<Long> dimensions = items.stream().map(Item::dimension).collect(Collectors.toSet());
        return model.nodes().stream()
                .filter(node -> shapes.of(node.id()).axes().stream().anyMatch(axis -> dimensions.contains(axis.id())))
                .toList();
    }

    private static void add(List<String> effects, List<? extends Part> parts, String start) {
        if (!parts.isEmpty()) {
            effects.add(start
                    + Spelling.listed(parts.stream()
                            .map(part -> part.get(Field.NAME))
                            .distinct()
                            .toList()) + ".");
        }
    }
}
