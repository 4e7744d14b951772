package dev.drivetree.ui.workbench;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.rollup.TotalRule;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.ReshapedOverrides;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.field.Total;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.workspace.access.Role;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the dimensions that a node is by, and makes a new one from a typed or pasted list. */
public final class BreakDownDialog {
    private final Workbench workbench;
    private final Node node;
    private final Dimensions dimensions;
    private final TotalRule total;
    private final Map<Long, Checkbox> choices = new LinkedHashMap<>();
    private final TextField name = new TextField("New dimension");
    private final TextArea items = new TextArea("Its items");
    private final Checkbox keepTotal = new Checkbox("Keep the total");
    private final FormDialog dialog;
    private final Span outcome = Html.span("dt-hint", "");

    private BreakDownDialog(Workbench workbench, Node node) {
        this.workbench = workbench;
        this.node = node;
        this.dialog = new FormDialog("Break " + Json.shortened(node.name()) + " down");
        this.dimensions = workbench.model().dimensions();
        this.total = workbench.results().baseline().totalRule(node.address());
    }

    /** Whether this person can break this node down. Other kinds take their dimensions from what they read. */
    public static boolean isOffered(Workbench workbench, Node node) {
        return workbench.isAtLeast(Role.EDITOR)
                && inBaseline(workbench, node).schema().contains(Field.BY);
    }

    /** It changes the model itself, whichever scenario is shown. */
    public static void open(Workbench workbench, Node node) {
        new BreakDownDialog(workbench, inBaseline(workbench, node)).open();
    }

    /** One a line, or in one line between tabs or commas. Blanks and repeats are left out. */
    static List<String> itemNames(String text) {
        List<String> lines =
                text.lines().map(Names::trim).filter(line -> !line.isEmpty()).toList();
        if (lines.size() > 1 && lines.stream().anyMatch(line -> line.contains("\t"))) {
            throw new ModelException("The items are in several columns. Paste one row or one column of names.");
        }
        Stream<String> names = lines.size() == 1
                ? Stream.of(lines.get(0).split(lines.get(0).contains("\t") ? "\t" : ","))
                : lines.stream();
        Set<String> seen = new HashSet<>();
        return names.map(Names::trim)
                .filter(item -> !item.isEmpty() && seen.add(Names.key(item)))
                .toList();
    }

    private static Node inBaseline(Workbench workbench, Node node) {
        return workbench.results().baseline().model().node(node.id()).orElse(node);
    }

    private void open() {
        List<Long> by = shape().axes().stream().map(Axis::id).toList();
        for (Dimension dimension : dimensions.all()) {
            Checkbox choice = new Checkbox(
                    "By " + dimension.name() + " ("
                            + Wording.count(dimensions.axis(dimension.id()).size(), "item") + ")",
                    by.contains(dimension.id()));
            choice.addValueChangeListener(change -> describe());
            choices.put(dimension.id(), choice);
            dialog.addContent(choice);
        }
        name.setPlaceholder("Such as Product or Shop");

        items.setPlaceholder("One on each line, or paste them from Excel");
        items.setMinHeight("120px");
        items.setMaxHeight("220px");
        RollUp suggested = workbench
                .results()
                .baseline()
                .evaluation()
                .rollUps()
                .rule(node.address())
                .suggestion();
        keepTotal.setValue(total.adds() || suggested == RollUp.SUM || suggested == RollUp.LAST);
        keepTotal.addValueChangeListener(change -> describe());
        dialog.addContent(name, items, keepTotal, outcome);
        if (workbench.layer() != Layer.BASELINE) {
            dialog.addContent(Html.span("dt-hint", "This changes the model itself, and so every scenario."));
        }
        if (!by.isEmpty()) {
            dialog.getFooter().add(Buttons.plain("Stop breaking down", () -> {
                choices.values().forEach(choice -> choice.setValue(false));
                dialog.attempt(() -> breakDown(List.of(), List.of()));
            }));
        }
        describe();
        dialog.open(by.isEmpty() ? "Break down" : "Apply", this::apply, name);
        if (dimensions.isEmpty()) {
            name.focus();
        }
    }

    private void describe() {
        keepTotal.setVisible(mayKeepTotal());
        boolean fewer = shape().axes().stream().anyMatch(axis -> !chosen().contains(axis.dimension()));
        if (!node.isInput()) {
            outcome.setText(
                    "A formula is already by the dimensions of what it reads. With one more, it is worked out for every item of that too.");
        } else if (keepsTotal()) {
            outcome.setText(
                    fewer
                            ? "The cells that come together are added up."
                            : "The amount is split evenly, as suits sales or costs. Clear this for a price or a rate.");
        } else {
            outcome.setText(
                    fewer
                            ? "The cells that come together are averaged."
                            : "Every item starts with the same value, as suits a price or a rate.");
        }
    }

    private boolean mayKeepTotal() {
        return node.isInput() && (total.adds() || total.guessed());
    }

    private boolean keepsTotal() {
        return mayKeepTotal() && keepTotal.getValue();
    }

    private List<Dimension> chosen() {
        return dimensions.all().stream()
                .filter(dimension ->
                        Objects.requireNonNull(choices.get(dimension.id())).getValue())
                .toList();
    }

    private Shape shape() {
        return dimensions.shapeOf(node.get(Field.BY));
    }

    private void apply() {
        String newName = Names.trim(name.getValue());
        List<String> newItems = itemNames(items.getValue());
        // By their names now, which a teammate may have changed.
        List<String> by = new ArrayList<>(chosen().stream()
                .map(dimension ->
                        workbench.session().model().require(dimension.id()).get(Field.NAME))
                .toList());
        List<Edit> edits = new ArrayList<>();
        if (newName.isEmpty() && !newItems.isEmpty()) {
            throw new ModelException("Give the new dimension a name, such as Product.");
        }
        if (!newName.isEmpty()) {
            if (dimensions.find(newName).isPresent()) {
                throw new ModelException(
                        "There is already a dimension " + newName + ". Tick it above, or choose another name.");
            }
            if (newItems.isEmpty()) {
                throw new ModelException("Type at least one item of " + newName + ", one on each line.");
            }
            edits.add(new Edit.Add(Dimension.named(newName)));
            newItems.forEach(item -> edits.add(new Edit.Deferred(model ->
                    new Edit.Add(Item.of(model.dimensions().require(newName).id(), item, ItemSet.NONE)))));
            by.add(newName);
        }
        if (by.isEmpty() && shape().isSingle()) {
            throw new ModelException(
                    dimensions.isEmpty()
                            ? "Name a dimension and type its items."
                            : "Tick a dimension, or name a new one.");
        }
        dialog.stayOpenThisTime();
        breakDown(edits, by);
    }

    /** It asks first where a scenario would not come through as it is. */
    private void breakDown(List<Edit> additions, List<String> by) {
        Model model = workbench.session().model();
        ReshapedOverrides overrides =
                new ReshapedOverrides(model, model.node(node.id()).orElse(node));
        List<Edit> edits = new ArrayList<>(additions);
        edits.add(new Edit.BreakDown(node.id(), by, keepsTotal()));
        overrides
                .lostBy(by)
                .forEach(lost -> edits.add(new Edit.SetOverride(lost.layer(), lost.address(), Optional.empty())));
        if (keepsTotal() && !total.adds()) {
            // The total was only guessed to be an average, and splitting would not keep that.
            edits.add(new Edit.SetField<>(node.id(), Field.TOTAL, Total.SUM));
        }
        Runnable store = () -> {
            workbench.edit(edits.toArray(Edit[]::new));
            dialog.close();
        };
        String effect = scenarios(
                        overrides.lostBy(by),
                        "These scenarios change items that it will no longer be by, and will lose those changes: ")
                + scenarios(
                        keepsTotal() ? overrides.formulas() : List.of(),
                        "These scenarios give it a formula, which will count for every cell and so change their totals: ");
        if (effect.isEmpty()) {
            store.run();
        } else {
            new FormDialog("Change the scenarios too?", new Paragraph(effect + "Undo brings it all back."))
                    .confirm("Go ahead", store);
        }
    }

    private String scenarios(List<NodeOverride> overrides, String introduction) {
        Layers layers = workbench.session().model().layers();
        return overrides.isEmpty()
                ? ""
                : introduction
                        + Spelling.listed(overrides.stream()
                                .map(NodeOverride::layer)
                                .distinct()
                                .map(layers::nameOf)
                                .toList())
                        + ". ";
    }
}
