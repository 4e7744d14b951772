package dev.drivetree.ui.dimension;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Part;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The forms that make a dimension, change its name and parents, and give its list a column. */
final class DimensionDialogs {
    private DimensionDialogs() {}

    private enum Holds {
        NUMBERS("Numbers"),
        PER_CENTS("Per cents"),
        DATES("Dates"),
        PARENTS("Groups, such as regions or teams");

        final String label;

        Holds(String label) {
            this.label = label;
        }
    }

    static void create(Workbench workbench) {
        TextField name = nameField("");
        name.setPlaceholder("Such as Product, Shop or Employee");
        new FormDialog("New dimension", name)
                .open(
                        "Create",
                        () -> workbench
                                .focus()
                                .showDimension(workbench
                                        .edit(new Edit.Add(Dimension.named(Field.NAME.check(name.getValue()))))
                                        .added()
                                        .get(0)),
                        name);
    }

    static void edit(Workbench workbench, Dimension dimension) {
        EditContext context = workbench.editContext();
        Dimensions all = context.model().dimensions();
        TextField name = nameField(dimension.name());
        FormDialog dialog = new FormDialog("Name and parents", name);
        Map<Long, Checkbox> parents = new LinkedHashMap<>();
        for (Dimension other : all.all()) {
            if (other.id() != dimension.id() && !all.ancestorsOf(other).contains(dimension)) {
                Checkbox choice = new Checkbox(
                        "Is in " + other.name(), all.parentsOf(dimension).contains(other));
                parents.put(other.id(), choice);
                dialog.addContent(choice);
            }
        }
        dialog.addContent(
                Html.span("dt-hint", "Shops that are in regions add up by region. Add a column makes a new parent."));
        dialog.open(
                "Save",
                () -> {
                    List<Long> before =
                            all.parentsOf(dimension).stream().map(Dimension::id).toList();
                    List<Long> chosen = Stream.concat(before.stream(), parents.keySet().stream())
                            .distinct()
                            .filter(id ->
                                    Objects.requireNonNull(parents.get(id)).getValue())
                            .toList();
                    List<Edit> edits = new ArrayList<>();
                    if (!name.getValue().equals(dimension.name())) {
                        edits.add(new Edit.SetField<>(dimension.id(), Field.NAME, name.getValue()));
                    }
                    if (!chosen.equals(before)) {
                        edits.add(new Edit.SetField<>(dimension.id(), Field.PARENT_DIMENSIONS, chosen));
                    }
                    if (!edits.isEmpty()) {
                        workbench.enter(context, edits, () -> {});
                    }
                },
                name);
    }

    static void addColumn(Workbench workbench, Dimension dimension) {
        TextField name = nameField("");
        Select<Holds> holds = Selects.of("It holds", List.of(Holds.values()), each -> each.label);
        holds.setValue(Holds.NUMBERS);
        Span outcome = Html.span(
                "dt-hint",
                "Numbers and dates become an input by " + dimension.name()
                        + ", which formulas can read. Groups become a dimension that " + dimension.name() + " is in.");
        new FormDialog("Add a column", name, holds, outcome)
                .open(
                        "Add",
                        () -> {
                            EditContext context = workbench.editContext();
                            Model model = context.model();
                            Part column = switch (holds.getValue()) {
                                case NUMBERS -> ListColumn.number(name.getValue(), NumberStyle.AUTO, model);
                                case PER_CENTS -> ListColumn.number(name.getValue(), NumberStyle.PERCENT, model);
                                case DATES -> ListColumn.number(name.getValue(), NumberStyle.DATE, model);
                                case PARENTS -> ListColumn.parent(name.getValue(), model);
                            };
                            if (column instanceof Dimension
                                    && model.dimensions().parentsOf(dimension).contains(column)) {
                                throw new ModelException(
                                        "The list has a column " + column.get(Field.NAME) + " already.");
                            }
                            ListChange change = new ListChange(context, dimension, workbench.locale());
                            change.addColumn(column);
                            ListEntry.store(workbench, context, change, List.of());
                        },
                        name);
    }

    private static TextField nameField(String value) {
        TextField name = new TextField("Name", value, "");
        name.setAutofocus(true);
        name.setAutoselect(true);
        return name;
    }
}
