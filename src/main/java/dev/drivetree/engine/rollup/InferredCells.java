package dev.drivetree.engine.rollup;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.bind.FormulaBinder;
import dev.drivetree.engine.bind.NameSuggestions;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.model.Model;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Inferred;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Total;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** For the edits that replace a formula, and must keep what followed from it. */
public final class InferredCells implements Inferred {
    private final Model model;
    private final Shapes shapes;
    private @Nullable RollUps rollUps;

    public InferredCells(Model model) {
        this.model = model;
        this.shapes = Shapes.of(model);
    }

    @Override
    public Shape shapeOf(long node) {
        return shapes.of(node);
    }

    @Override
    public Total totalOf(long node) {
        if (rollUps == null) {
            rollUps = RollUps.of(model.baseline());
        }
        return rollUps.total(new ResultAddress(node)).method();
    }

    @Override
    public boolean adjustsAChain(long node) {
        List<BoundFormula.BoundDefinition> definitions = FormulaBinder.bind(
                        model.node(node).orElseThrow(), model, new NameSuggestions(model), Set.of())
                .definitions();
        return IntStream.range(0, definitions.size() - 1)
                .anyMatch(index -> Stream.ofNullable(definitions.get(index).formula())
                        .flatMap(formula -> formula.allParts().stream())
                        .filter(ByItems.class::isInstance)
                        .flatMap(part -> part.allParts().stream())
                        .anyMatch(part ->
                                part instanceof BoundExpression.InheritedValue own && own.definition() == index));
    }
}
