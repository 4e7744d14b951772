package dev.drivetree.ui.dimension;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.TypedValues;
import dev.drivetree.engine.account.AccountColumns;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.Workbench;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a dimension from a column of a datasource, and gives its items the parents that their rows have. */
public final class ItemsFromData {
    private static final String NO_PARENT = "Nothing";

    private ItemsFromData() {}

    /** @param store makes the edits in one step, with whatever else the model needs to read the table */
    public static void ask(Workbench workbench, DataTable table, Consumer<List<Edit>> store) {
        List<String> columns = AccountColumns.ofLabels(table);
        if (columns.isEmpty()) {
            throw new ModelException("A dimension needs a column of names or codes, and this datasource has none.");
        }
        Select<String> labels = Selects.of("Its items are in the column", columns, name -> name);
        Select<String> parents = Selects.of(
                "They are grouped by",
                Stream.concat(Stream.of(""), columns.stream()).toList(),
                name -> name.isEmpty() ? NO_PARENT : name);
        TextField name = new TextField("Name");
        Span preview = Html.span("dt-hint", "");
        labels.addValueChangeListener(change -> {
            List<String> found = table.require(change.getValue()).labels();
            name.setValue(nameFor(change.getValue()));
            preview.setText(Wording.count(found.size(), "label")
                    + (found.isEmpty()
                            ? ""
                            : ": "
                                    + Spelling.listed(
                                            found.stream().map(Json::shortened).toList())) + ".");
        });
        labels.setValue(columns.stream()
                .filter(column -> !table.require(column).hasNumbers())
                .findFirst()
                .orElse(columns.get(0)));
        parents.setValue("");
        new FormDialog("Make a dimension", labels, preview, name, parents)
                .open(
                        "Make it",
                        () -> {
                            Model model = workbench.session().model();
                            Dimension dimension = Dimension.named(Field.NAME.check(name.getValue()));
                            if (model.dimensions().find(dimension.name()).isPresent()) {
                                throw new ModelException("There is a dimension " + dimension.name()
                                        + " already. Choose another name, or add the items in its list.");
                            }
                            if (parents.getValue().equals(labels.getValue())) {
                                throw new ModelException("Group the items by another column, or by nothing.");
                            }
                            ListChange change = new ListChange(
                                    new EditContext(model, Layer.BASELINE), dimension, workbench.locale());
                            Map<Dimension, DataColumn> above =
                                    parents.getValue().isEmpty()
                                            ? Map.of()
                                            : Map.of(
                                                    ListColumn.parent(nameFor(parents.getValue()), model),
                                                    table.require(parents.getValue()));
                            above.keySet().forEach(change::addColumn);
                            DataColumn column = table.require(labels.getValue());
                            List<String> notes = add(change, column.labels(), column, above);
                            store.accept(change.edits(workbench.focus().page().id()));
                            ScreenAddress.goToList(
                                    workbench,
                                    workbench
                                            .session()
                                            .model()
                                            .dimensions()
                                            .require(dimension.name())
                                            .id());
                            Toasts.info(notes.stream());
                        },
                        name);
    }

    /** Returns sentences on the items whose rows disagree about a parent. Those get none, because a guess would move amounts. */
    static List<String> add(
            ListChange change, List<String> labels, DataColumn column, Map<Dimension, DataColumn> parents) {
        Limits.require(labels.size(), Limits.ITEMS, "items");
        labels.forEach(change::item);
        List<String> notes = new ArrayList<>();
        parents.forEach((parent, above) -> {
            Map<String, Map<String, String>> found = parentsByLabel(column, above);
            List<String> torn = new ArrayList<>();
            for (String label : labels) {
                Collection<String> named =
                        found.getOrDefault(Names.key(label), Map.of()).values();
                if (named.size() == 1) {
                    change.put(label, parent, named.iterator().next(), false);
                } else if (named.size() > 1) {
                    torn.add(label);
                }
            }
            if (!torn.isEmpty()) {
                notes.add("The rows of " + Spelling.listed(torn) + " have more than one " + parent.name()
                        + ", so choose it in the list.");
            }
        });
        return notes;
    }

    /** Both go by {@link Names#key}. */
    private static Map<String, Map<String, String>> parentsByLabel(DataColumn column, DataColumn above) {
        IntFunction<String> label = TypedValues.texts(column);
        IntFunction<String> parent = TypedValues.texts(above);
        Map<String, Map<String, String>> found = new HashMap<>();
        IntStream.range(0, column.size())
                .filter(row -> !above.isEmpty(row))
                .mapToObj(row -> List.of(label.apply(row), parent.apply(row)))
                .distinct()
                .forEachOrdered(pair -> found.computeIfAbsent(Names.key(pair.get(0)), first -> new HashMap<>())
                        .putIfAbsent(Names.key(pair.get(1)), pair.get(1)));
        return found;
    }

    private static String nameFor(String column) {
        return Wording.sentence(column.replace(":", ""));
    }
}
