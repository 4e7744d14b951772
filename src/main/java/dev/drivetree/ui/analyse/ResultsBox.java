package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.ui.workbench.NodeSearch;
import dev.drivetree.ui.workbench.Workbench;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses any number of results: nodes, and the subtotals and cells of those that have dimensions. */
final class ResultsBox extends MultiSelectComboBox<String> {
    /** Past this, a cell of several dimensions is offered only once its address is typed. */
    private static final int MOST_CELLS_OFFERED = 10_000;

    private final transient Workbench workbench;

    ResultsBox(String label, Workbench workbench) {
        super(label);
        this.workbench = workbench;
        setItems(query ->
                matching(query.getFilter().orElse("")).skip(query.getOffset()).limit(query.getLimit()));
        if (!workbench.model().dimensions().isEmpty()) {
            // An address is long, and what tells it from the others is at its end.
            setAutoExpand(AutoExpandMode.VERTICAL);
            setClassName("dt-results-box");
        }
    }

    private Stream<String> matching(String text) {
        Model model = workbench.model();
        String wanted = Names.key(text);
        return Stream.of(
                        NodeSearch.matching(model, text).map(Node::name),
                        model.result(text).map(NamedResult::name).stream(),
                        model.nodes().stream()
                                .flatMap(this::partsOf)
                                .filter(address -> Names.key(address).contains(wanted)))
                .reduce(Stream::concat)
                .orElseThrow()
                .distinct();
    }

    private Stream<String> partsOf(Node node) {
        Dimensions dimensions = workbench.model().dimensions();
        Shape shape = workbench.results().shown().shape(node.id());
        return Stream.concat(
                        shape.axes().stream()
                                .flatMap(axis -> AddressItems.itemsFor(axis, dimensions))
                                .map(item -> dimensions.written(ItemSet.of(item.id()))),
                        IntStream.range(
                                        0,
                                        shape.axes().size() > 1 && shape.size() <= MOST_CELLS_OFFERED
                                                ? shape.cells()
                                                : 0)
                                .mapToObj(shape::writtenAt))
                .map(items -> node.name() + items);
    }
}
