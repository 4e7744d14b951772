package dev.drivetree.ui.workbench;

import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Shape;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** What is typed into a number with dimensions, as one figure. Unlike its results, it takes no notice of actuals. */
public final class TypedTotal {
    private TypedTotal() {}

    /** A cell's number, the sum of a flow's, or the one that all cells of a rate share. Empty where there is no such number. */
    public static OptionalDouble of(Results results, ResultAddress address) {
        Node node = results.node(address);
        Shape shape = results.shape(node.id());
        DoubleSummaryStatistics numbers = IntStream.of(shape.cellsIn(address.items()))
                .mapToObj(cell -> node.differsByCell() || node.definitions().size() > 1
                        ? node.inCell(shape.itemSetAt(cell), results.model().dimensions())
                        : node)
                .mapToDouble(cell -> Adjustments.typedAs(cell) == NodeKind.NUMBER
                                && cell.typedOver().length() == 0
                        ? Adjustments.number(cell)
                        : Double.NaN)
                .summaryStatistics();
        if (numbers.getCount() == 0 || !Double.isFinite(numbers.getSum())) {
            return OptionalDouble.empty();
        }
        if (numbers.getCount() > 1 && results.totalRule(address).adds()) {
            // Three thirds of 100 must read as 100 again.
            return OptionalDouble.of(BigDecimal.valueOf(numbers.getSum())
                    .round(new MathContext(15))
                    .doubleValue());
        }
        return numbers.getMin() == numbers.getMax() ? OptionalDouble.of(numbers.getMin()) : OptionalDouble.empty();
    }
}
