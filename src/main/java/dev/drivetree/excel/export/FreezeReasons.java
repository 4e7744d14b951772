package dev.drivetree.excel.export;

import dev.drivetree.formula.FormulaText;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Why something is written as values. */
final class FreezeReasons {
    static final String ARRAYS = "arrays and tables have no Excel form";
    static final String DATA = "it reads a datasource";
    static final String PYTHON = "it comes from Python";
    static final String DRAWS = "Excel cannot repeat its random draws";

    private static final Map<String, String> BY_FUNCTION = new HashMap<>();

    static {
        list(DRAWS, "rand normal lognormal continuousuniform triangular pert");
        list(ARRAYS, "array arrayrow arraytuple nodegroup arraysetcolumnnames arraysetrownames arrayfromcsv");
        list(ARRAYS, "arrayfilter arraysort arrayslice arrayslicebycolumn arraydeletecolumn arrayconcat");
        list(ARRAYS, "arraycalculatedcolumn arraycount arraysum arrayaverage arraymin arraymax arraypercentile");
        list(ARRAYS, "arrayweightedaverage arrayvalue arraymatch interpolate");
        list(DATA, "datasource datasourcearray");
        list(PYTHON, "pythonresult");
    }

    private FreezeReasons() {}

    static Optional<String> ofFunction(String name) {
        return Optional.ofNullable(BY_FUNCTION.get(name));
    }

    /** For a node that has no formula to translate. */
    static String ofNode(Node node) {
        if (node.kind() == NodeKind.DATASOURCE) {
            return DATA;
        }
        if (node.kind() == NodeKind.FORMULA && FormulaText.isPython(node.get(Field.FORMULA))) {
            return PYTHON;
        }
        return node.kind() == NodeKind.FORMULA || node.kind() == NodeKind.PRIOR
                ? "it has an error that keeps it from running"
                : PYTHON;
    }

    private static void list(String reason, String functions) {
        Stream.of(functions.split(" ")).forEach(name -> BY_FUNCTION.put(name, reason));
    }
}
