package dev.drivetree.ui.grid;

import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import dev.drivetree.ui.form.Downloads;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.SearchField;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.share.LayerNotice;
import dev.drivetree.ui.widget.SheetWidget;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import java.util.Comparator;
import java.util.List;

/** The sheet of nodes by period, and the controls that choose its rows and columns. */
final class GridPanel extends Main {
    private static final String ALL = "All nodes";
    private static final String INPUTS = "Inputs";
    private static final String PUBLISHED = "Key results";

    private final transient Workbench workbench;
    private final transient NodeSheet content;
    private final SheetWidget sheet;
    private final TextField search = new SearchField("Filter by node or page", this::refresh);
    private final Select<String> kinds = new Select<>();
    private final Select<Per> step = new Select<>();
    private final Span empty = Html.span("dt-empty", "");
    private transient List<Per> offered = List.of();

    GridPanel(Workbench workbench) {
        this.workbench = workbench;
        this.content = new NodeSheet(workbench);
        this.sheet = new SheetWidget(content);
        setClassName("dt-grid");
        kinds.setAriaLabel("Rows");
        kinds.setItems(ALL, INPUTS, PUBLISHED);
        kinds.setValue(ALL);
        step.setAriaLabel("Columns");
        step.setItemLabelGenerator(choice -> choice == Per.ALL
                ? "Whole timeline"
                : "By "
                        + Json.word(
                                choice == Per.PERIOD
                                        ? workbench.model().timeline().step()
                                        : choice));
        kinds.addValueChangeListener(change -> refresh());
        step.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                workbench.focus().showColumns(Json.word(change.getValue()));
            }
        });
        sheet.onOpen(row -> showInBuild(content.node(row)));
        sheet.onTypingInReadOnlyRow(row -> {
            throw content.readOnly(row);
        });
        Span hint = Html.span("dt-hint", "Type in the tinted cells. Ctrl+C and Ctrl+V work with Excel.");
        add(
                new LayerNotice(workbench),
                Html.div(
                        "dt-toolbar",
                        search,
                        kinds,
                        step,
                        hint,
                        Downloads.sheets(
                                () -> new Downloads.Sheet(workbench.model().name(), content.snapshot()))),
                empty,
                sheet);
        workbench.onChange(this::refresh, Topic.MODEL, Topic.RESULTS, Topic.FOCUS, Topic.ACCESS);
    }

    private void refresh() {
        Model model = workbench.model();
        List<Per> choices = Per.choices(model.timeline());
        if (!choices.equals(offered)) {
            offered = choices;
            step.setItems(choices);
        }
        step.setValue(choices.stream()
                .filter(choice -> Json.word(choice).equals(workbench.focus().columns()))
                .findFirst()
                .orElse(choices.get(0)));
        String wanted = Names.key(search.getValue());
        List<Node> rows = model.nodes().stream()
                .filter(node -> !kinds.getValue().equals(INPUTS) || node.isInput())
                .filter(node -> !kinds.getValue().equals(PUBLISHED) || node.get(Field.PUBLISH))
                .filter(node -> wanted.isEmpty()
                        || Names.key(node.name() + "\n"
                                        + model.require(node.page()).get(Field.NAME))
                                .contains(wanted))
                .sorted(Comparator.comparingLong(Node::page))
                .toList();
        content.show(rows, step.getValue());
        sheet.refresh();
        empty.setVisible(rows.isEmpty());
        empty.setText(
                model.nodes().isEmpty()
                        ? "There are no nodes yet. Add some on the Build screen."
                        : "No node matches. Change the filters above.");
        sheet.setClassName("dt-hidden", rows.isEmpty());
    }

    private void showInBuild(Node node) {
        workbench.focus().jumpTo(node, Focus.Request.NONE);
        ScreenAddress.go(workbench, ScreenAddress.BUILD);
    }
}
