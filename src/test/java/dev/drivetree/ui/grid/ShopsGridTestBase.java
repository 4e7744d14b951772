package dev.drivetree.ui.grid;

import com.vaadin.flow.component.UI;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.testing.Models;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.editing.SharedModelTestBase;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The Grid of a stored model with shops in regions and products, without a browser. */
abstract class ShopsGridTestBase extends SharedModelTestBase {
    private static final String SHOPS = """
        {'format': 1, 'timeline': {'start': '2027-01-01', 'periods': 3},
         'dimensions': [{'name': 'Region', 'items': ['North', 'South']},
           {'name': 'Shop', 'items': [{'name': 'Leeds', 'in': {'Region': 'North'}},
             {'name': 'Bath', 'in': {'Region': 'South'}}, {'name': 'York', 'in': {'Region': 'North'}}]},
           {'name': 'Product', 'items': ['Tea', 'Cake']},
           {'name': 'Cohort', 'items': ['Jan 2027', 'Feb 2027']}, {'name': 'Age', 'items': ['1', '2']}],
         'nodes': [
           {'name': 'Rent', 'kind': 'number', 'value': 10, 'total': 'sum', 'by': ['Shop']},
           {'name': 'Units', 'kind': 'series', 'values': [1, 1, 1], 'total': 'sum', 'by': ['Shop', 'Product']},
           {'name': 'Yield', 'kind': 'formula', 'formula': '[Rent] / ([Rent] - 5)'},
           {'name': 'Members', 'kind': 'series', 'values': [0], 'by': ['Cohort']},
           {'name': 'Churn', 'kind': 'number', 'value': 0, 'by': ['Age']},
           {'name': 'Start', 'kind': 'number', 'value': 46388, 'format': 'date', 'by': ['Shop']}]}""";

    private final UI ui = new UI();
    Workbench workbench;
    GridState grid;

    @BeforeEach
    void openTheGrid() {
        // For toasts.
        UI.setCurrent(ui);
        edit(editor, new Edit.Delete(shop.nodes().stream().map(Node::id).collect(Collectors.toSet())));
        edit(editor, new Edit.Restore(Models.quoted(SHOPS), "the shops"));
        editor.currentView(LONG_ENOUGH);
        workbench = new Workbench(editor, Locale.UK, reason -> {});
        grid = new GridState(workbench);
        workbench.onChange(() -> grid.update(Optional.empty()), Topic.MODEL, Topic.RESULTS, Topic.FOCUS);
    }

    @AfterEach
    void leave() {
        UI.setCurrent(null);
    }

    void settle() {
        editor.currentView(LONG_ENOUGH);
        workbench.catchUp();
    }

    void openAll(String node) {
        new ItemEdits(grid).fold(grid.rows().get(place(node)), true);
    }

    int place(String address) {
        settle();
        ResultAddress wanted = Models.address(grid.model(), address);
        return wanted.items().isEmpty()
                ? grid.rows().all().placeOf(wanted.node()).orElseThrow()
                : IntStream.range(0, grid.rows().size())
                        .filter(row -> grid.rows().get(row).hasValues()
                                && grid.rows().get(row).address().equals(wanted))
                        .findFirst()
                        .orElseThrow();
    }

    double[] values(String address) {
        settle();
        return Models.numbers(workbench.results().shown().evaluation(), address);
    }

    void showNewScenario() {
        workbench.edit(Models.scenario("Low"));
        settle();
        workbench.showLayer(editor.model().layers().scenarioNamed("Low"));
    }
}
