package dev.drivetree.excel.export;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.CellLookup;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.dimension.SliceOverride;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What gives one cell of a node its values, apart from actuals.
 *
 * @param node has the cell's own number, values or formula
 * @param formula null for typed numbers, data and Python
 * @param typedOver goes before the rest, where it is not blank
 */
record CellDefinition(Node node, @Nullable BoundExpression formula, Series typedOver) {
    /** Overrides of slices go before typed cells, which go before the node's own definition. */
    static List<CellDefinition> ofEach(BoundFormula.BoundDefinition definition, Shape shape, Dimensions dimensions) {
        Node defined = definition.node();
        Node own = defined.uniform();
        CellDefinition[] cells = new CellDefinition[shape.cells()];
        Arrays.fill(cells, new CellDefinition(own, definition.formula(), own.typedOver()));
        Shape typed = own.isInput() ? dimensions.shapeOf(own.get(Field.BY)) : shape;
        CellLookup lookup = defined.typedCells().isEmpty()
                ? null
                : CellLookup.between(shape, typed, List.of()).orElse(null);
        for (int cell = 0; lookup != null && cell < cells.length; cell++) {
            if (lookup.at(cell) != Axis.NONE) {
                cells[cell] = defined.typedCells()
                        .at(typed.itemSetAt(lookup.at(cell)))
                        .map(cells[cell]::typedAs)
                        .orElse(cells[cell]);
            }
        }
        for (SliceOverride slice : defined.get(Field.SLICES)) {
            if (!shape.fits(slice.items())) {
                return Collections.nCopies(cells.length, new CellDefinition(own, mistake(own), Series.EMPTY));
            }
            Node alone = slice.replacement().applyTo(own);
            for (int cell : shape.cellsIn(slice.items())) {
                if (slice.replacement() instanceof Replacement.TypedOver over) {
                    cells[cell] = new CellDefinition(
                            cells[cell].node, cells[cell].formula, cells[cell].typedOver.under(over.values()));
                } else {
                    BoundExpression formula = slice.replacement() instanceof Replacement.ByFormula by
                            ? definition.sliceFormulas().get(by.formula())
                            : null;
                    cells[cell] = new CellDefinition(alone, formula, alone.typedOver());
                }
            }
        }
        return List.of(cells);
    }

    /** Stands for a formula that is by the wrong dimensions. */
    static BoundExpression mistake(Node node) {
        ErrorValue.Origin origin = new ErrorValue.Origin(node.id(), node.name());
        return new BoundExpression.Constant(
                new ErrorValue(ErrorKind.TYPE, "its dimensions do not fit.", origin, Span.NONE), Span.NONE);
    }

    boolean isInput() {
        return formula == null && node.isInput();
    }

    /** Whether it comes from data or from Python. */
    boolean isExternal() {
        return formula == null && !node.isInput();
    }

    private CellDefinition typedAs(TypedCell cell) {
        return node.isInput()
                ? new CellDefinition(
                        node.with(Field.VALUE, cell.get(Field.VALUE)).with(Field.VALUES, cell.get(Field.VALUES)),
                        null,
                        Series.EMPTY)
                : new CellDefinition(node, formula, cell.get(Field.VALUES));
    }
}
