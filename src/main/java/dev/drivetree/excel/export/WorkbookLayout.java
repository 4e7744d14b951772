package dev.drivetree.excel.export;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.dimension.Addresses;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where everything stands in the workbook, and what it is called there. */
final class WorkbookLayout {
    /** With many more, a spreadsheet is slow to open. */
    private static final int MOST_NAMES = 10_000;

    private final DefinedNames names;
    private final Workings workings;
    private final int actualPeriods;
    private final List<Node> nodes;
    private final List<ResultRow> rows = new ArrayList<>();
    private final Map<Long, List<ResultRow>> cells = new HashMap<>();
    private final Map<Long, List<ResultRow>> totals = new HashMap<>();
    private final CalendarRows calendar;
    private final Map<SolverGuesses, String> trials = new EnumMap<>(SolverGuesses.class);

    WorkbookLayout(Evaluation evaluation) {
        Model model = evaluation.model();
        names = new DefinedNames(evaluation.shapes().byNode().isEmpty() ? Integer.MAX_VALUE : MOST_NAMES);
        workings = new Workings(names);
        actualPeriods = model.timeline().actualPeriods();
        nodes = model.nodes().stream()
                .sorted(Comparator.comparingLong(Node::page))
                .toList();
        nodes.forEach(node -> place(node, evaluation));
        // After the nodes, which have the first choice of names.
        calendar = new CalendarRows(model.timeline(), workings, names);
    }

    /** The dimensions for each of whose items a node has a subtotal: the widest first, and none whose items are its cells. */
    static List<Axis> subtotalAxes(Shape shape, Dimensions dimensions) {
        List<Axis> axes = new ArrayList<>();
        for (Axis axis : shape.axes()) {
            int place = axes.size();
            dimensions.ancestorsOf(axis.dimension()).forEach(above -> axes.add(place, dimensions.axis(above.id())));
            if (shape.axes().size() > 1) {
                axes.add(axis);
            }
        }
        return axes.stream().distinct().toList();
    }

    /** In the order of their rows: page by page. */
    List<Node> nodes() {
        return nodes;
    }

    List<ResultRow> rows() {
        return rows;
    }

    /** In the order of its shape. They stand below each other. */
    List<ResultRow> cellsOf(long node) {
        return Objects.requireNonNull(cells.get(node));
    }

    /** Its total and then its subtotals, which stand above its cells. Empty for a node without dimensions. */
    List<ResultRow> totalsOf(long node) {
        return totals.getOrDefault(node, List.of());
    }

    boolean showsActuals(Node node) {
        return actualPeriods > 0 && node.hasActuals();
    }

    private void place(Node node, Evaluation evaluation) {
        Dimensions dimensions = evaluation.model().dimensions();
        Shape shape = evaluation.shapes().of(node.id());
        int first = rows.size();
        if (!shape.isSingle()) {
            add(NamedResult.of(node), node.name(), null);
            for (Axis axis : subtotalAxes(shape, dimensions)) {
                axis.items().forEach(item -> add(Addresses.named(node, List.of(item), dimensions), "", null));
            }
            totals.put(node.id(), List.copyOf(rows.subList(first, rows.size())));
            first = rows.size();
        }
        BoundFormula.BoundDefinition last = evaluation
                .formula(node)
                .map(formula -> formula.definitions().get(formula.definitions().size() - 1))
                .orElseGet(() -> new BoundFormula.BoundDefinition(node, null, Map.of()));
        List<CellDefinition> definitions = CellDefinition.ofEach(last, shape, dimensions);
        boolean named = shape.isSingle() || names.hasRoomFor(shape.cells());
        for (int cell = 0; cell < definitions.size(); cell++) {
            List<Item> items = shape.itemsAt(cell);
            String name =
                    node.name() + items.stream().map(item -> " " + item.name()).collect(Collectors.joining());
            add(Addresses.named(node, items, dimensions), named ? name : "", definitions.get(cell));
        }
        cells.put(node.id(), List.copyOf(rows.subList(first, rows.size())));
    }

    private void add(NamedResult result, String name, @Nullable CellDefinition definition) {
        boolean oneCell = definition != null
                && definition.isInput()
                && definition.node().kind() == NodeKind.NUMBER
                && definition.typedOver().length() == 0
                && !showsActuals(result.node());
        rows.add(new ResultRow(result, names.row(Sheet.MODEL, rows.size() + 2, name, oneCell), definition));
    }

    DefinedNames names() {
        return names;
    }

    Workings workings() {
        return workings;
    }

    CalendarRows calendar() {
        return calendar;
    }

    /** Defined only once a formula needs it. */
    ExcelFormula nameOf(SolverGuesses list) {
        return ExcelFormula.atom(trials.computeIfAbsent(list, absent -> {
            String name = names.claim(list.label());
            names.define(name, list.asConstant());
            return name;
        }));
    }
}
