package dev.drivetree.model.edit;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.TypedCells;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.InitialValue;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.json.Json;
import java.util.List;

/** Turns a node into another kind, keeping its value where the new kind can hold it. */
final class KindConversion {
    private KindConversion() {}

    static Node to(NodeKind kind, Node node) {
        Node converted = withoutCells(kind, node);
        if (!converted.isInput()) {
            return converted;
        }
        List<TypedCell> cells = node.typedCells().all().stream()
                .filter(cell -> node.isInput())
                .map(cell -> TypedCell.like(withoutCells(kind, node.inCell(cell.at(), Dimensions.NONE)), cell.at()))
                .toList();
        return converted.with(Field.CELLS, TypedCells.of(cells));
    }

    private static Node withoutCells(NodeKind kind, Node node) {
        Node converted = node.as(kind);
        return switch (kind) {
            case NUMBER -> converted.with(Field.VALUE, firstNumber(node));
            case SERIES ->
                converted
                        .with(Field.VALUES, Series.of(firstNumber(node)).under(node.typedOver()))
                        .with(Field.FILL, Fill.FORWARD);
            case FORMULA -> converted.with(Field.FORMULA, asFormula(node));
            case PRIOR -> converted.with(Field.INITIAL, new InitialValue.Constant(firstNumber(node)));
            case DATASOURCE, CALCULATOR, LIBRARY -> converted;
        };
    }

    private static double firstNumber(Node node) {
        return switch (node.kind()) {
            case NUMBER, DATASOURCE, CALCULATOR, LIBRARY -> node.get(Field.VALUE);
            case FORMULA -> literalOrZero(node.get(Field.FORMULA).strip());
            case SERIES -> node.get(Field.VALUES).filled(node.get(Field.FILL), 1)[0];
            case PRIOR -> node.get(Field.INITIAL) instanceof InitialValue.Constant initial ? initial.value() : 0;
        };
    }

    private static double literalOrZero(String formula) {
        double number = formula.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?") ? Double.parseDouble(formula) : 0;
        return Double.isFinite(number) ? number : 0;
    }

    private static String asFormula(Node node) {
        String number = Json.of(firstNumber(node)).toString();
        if (node.get(Field.OF).isEmpty()) {
            return number;
        }
        String initial =
                node.get(Field.INITIAL) instanceof InitialValue.FromNode from ? Names.reference(from.name()) : number;
        return "prior(" + Names.reference(node.get(Field.OF)) + ", " + initial + ")";
    }
}
