package dev.drivetree.excel.export;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.ResultAddress;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Where everything stands in the workbook, and what it is called there. */
final class WorkbookLayout {
    private final DefinedNames names = new DefinedNames();
    private final Workings workings = new Workings(names);
    private final int actualPeriods;
    private final List<Node> nodes;
    private final Map<ResultAddress, Row> rows = new HashMap<>();
    private final CalendarRows calendar;
    private final Map<SolverGuesses, String> trials = new EnumMap<>(SolverGuesses.class);

    WorkbookLayout(Model model) {
        actualPeriods = model.timeline().actualPeriods();
        nodes = model.nodes().stream()
                .sorted(Comparator.comparingLong(Node::page))
                .toList();
        for (Node node : nodes) {
            Row row = new Row(Sheet.MODEL, rows.size() + 2, names.claim(node.name()));
            names.define(row.name(), isOneCell(node) ? row.inFirstPeriod() : row.inSameColumn());
            rows.put(node.address(), row);
        }
        // After the nodes, which have the first choice of names.
        calendar = new CalendarRows(model.timeline(), workings, names);
    }

    /** In the order of their rows: page by page. */
    List<Node> nodes() {
        return nodes;
    }

    boolean showsActuals(Node node) {
        return actualPeriods > 0 && node.hasActuals();
    }

    /** Whether its name stands for the first cell of its row, and not for the cell in the formula's own column. */
    boolean isOneCell(Node node) {
        return node.kind() == NodeKind.NUMBER && !showsActuals(node);
    }

    Row rowOf(ResultAddress address) {
        return Objects.requireNonNull(rows.get(address));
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
