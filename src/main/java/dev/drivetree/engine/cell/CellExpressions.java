package dev.drivetree.engine.cell;

import dev.drivetree.engine.ExpressionValues;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Meaning;
import dev.drivetree.engine.function.Timing;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Shape;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Writes one node's formulas out for single cells, as a model without dimensions would have them. A part that several
 * cells share is the same object in each. One thread uses it at a time.
 */
public final class CellExpressions {
    private final Shapes nodes;
    private final ExpressionShapes shapes;
    private final CellLookups lookups;
    private final CellSources sources;
    private final Sites sites;
    private final IdentityHashMap<BoundExpression, Optional<IntFunction<CellSource>>> uneven = new IdentityHashMap<>(0);
    private final IdentityHashMap<BoundExpression, Map<Integer, BoundExpression>> written = new IdentityHashMap<>(0);
    private final IdentityHashMap<BoundExpression, BoundExpression.Chain> regrouped = new IdentityHashMap<>(0);

    /** Gives the site of a call or an operator in one cell of its own shape. */
    public interface Sites {
        CallSite inCell(CallSite site, Shape shape, int cell);
    }

    public CellExpressions(Shapes nodes, Node node) {
        this(nodes, node, (site, shape, cell) -> site);
    }

    public CellExpressions(Shapes nodes, Node node, Sites sites) {
        this.sites = sites;
        this.nodes = nodes;
        this.shapes = new ExpressionShapes(nodes.dimensions(), nodes::of, node.id());
        this.lookups = new CellLookups(new Origin(node.id(), node.name()));
        this.sources = new CellSources(nodes.dimensions(), shapes, lookups);
    }

    public ExpressionShapes shapes() {
        return shapes;
    }

    public CellLookups lookups() {
        return lookups;
    }

    /** A part as one cell of some shape, such as the node's, reads it. */
    public BoundExpression readBy(Shape reader, int cell, BoundExpression part) {
        return of(sources.read(reader, part).apply(cell), part, cell);
    }

    /** @param cell in the part's own shape */
    public BoundExpression at(BoundExpression part, int cell) {
        if (nodes.dimensions().isEmpty() || part instanceof BoundExpression.Constant) {
            return part;
        }
        Map<Integer, BoundExpression> cells = written.computeIfAbsent(part, first -> new HashMap<>());
        BoundExpression known = cells.get(cell);
        if (known == null) {
            known = sourcesOf(part)
                    .map(each -> of(each.apply(cell), part, cell))
                    .orElseGet(() -> alike(part, cell));
            cells.put(cell, known);
        }
        return known;
    }

    /** Empty for a part whose cells are all worked out alike, each from the same cell of its operands. */
    public Optional<IntFunction<CellSource>> sourcesOf(BoundExpression part) {
        boolean chooses = !nodes.dimensions().isEmpty()
                && part instanceof BoundExpression.Call call
                && call.function().meaning() == Meaning.IF;
        if (!chooses && !(part instanceof ByItems)) {
            return Optional.empty();
        }
        if (!uneven.containsKey(part)) {
            uneven.put(
                    part,
                    part instanceof ByItems byItems ? Optional.of(byItems.acceptKind(sources)) : choiceByItem(part));
        }
        return Objects.requireNonNull(uneven.get(part));
    }

    /** With brackets round a beginning that is by fewer dimensions than the whole, so that it is worked out only for those. */
    public BoundExpression.Chain regrouped(BoundExpression.Chain chain) {
        Shape whole = shapes.of(chain);
        if (whole.isSingle()) {
            return chain;
        }
        return regrouped.computeIfAbsent(chain, first -> {
            List<BoundExpression.Operation> rest = chain.rest();
            int narrower = 0;
            Shape soFar = shapes.of(chain.first()).union(shapes.of(rest.get(0).operand()));
            while (!soFar.equals(whole)) {
                soFar = soFar.union(shapes.of(rest.get(++narrower).operand()));
            }
            return narrower == 0
                    ? chain
                    : new BoundExpression.Chain(
                            new BoundExpression.Chain(chain.first(), rest.subList(0, narrower)),
                            rest.subList(narrower, rest.size()));
        });
    }

    /** A cell does not read the branch that its items rule out, so that branch closes no cycle. */
    private Optional<IntFunction<CellSource>> choiceByItem(BoundExpression choice) {
        BoundExpression test = choice.operands().get(0);
        if (shapes.of(test).isSingle() || !test.allParts().stream().allMatch(CellExpressions::followsFromItems)) {
            return Optional.empty();
        }
        Shape shape = shapes.of(choice);
        IntFunction<CellSource> yes = sources.read(shape, choice.operands().get(1));
        IntFunction<CellSource> no = sources.read(shape, choice.operands().get(2));
        ExpressionValues values = ExpressionValues.ofConstants();
        return Optional.of(cell -> {
            Value outcome = values.of(readBy(shape, cell, test)).get(0);
            if (outcome instanceof NumberValue number) {
                return (number.number() != 0 ? yes : no).apply(cell);
            }
            return new CellSource.Known(
                    outcome instanceof ErrorValue
                            ? outcome
                            : lookups.mistake("if needs a number, not " + outcome.describe() + ".", choice.span()));
        });
    }

    private static boolean followsFromItems(BoundExpression part) {
        return part instanceof BoundExpression.Constant
                || part instanceof ByItems.ItemValue
                || part instanceof ByItems.CellTest
                || part instanceof BoundExpression.Chain
                || (part instanceof BoundExpression.Call call
                        && call.function().timing() == Timing.POINTWISE
                        && !call.site().draws());
    }

    private BoundExpression of(CellSource source, BoundExpression part, int place) {
        if (source instanceof CellSource.Read read) {
            return at(read.operand(), read.cell());
        }
        if (source instanceof CellSource.Combined combined) {
            return new BoundExpression.Call(
                    sites.inCell(combined.site(), shapes.of(part), place),
                    combined.cells().stream()
                            .map(cell -> at(combined.operand(), cell))
                            .toList());
        }
        return new BoundExpression.Constant(((CellSource.Known) source).value(), part.span());
    }

    private BoundExpression alike(BoundExpression part, int cell) {
        Shape shape = shapes.of(part);
        UnaryOperator<BoundExpression> inCell = operand -> readBy(shape, cell, operand);
        return part.accept(new BoundExpression.Visitor<>() {
            @Override
            public BoundExpression constant(BoundExpression.Constant constant) {
                return constant;
            }

            @Override
            public BoundExpression nodeValue(BoundExpression.NodeValue value) {
                return new BoundExpression.NodeValue(value.node(), cell, value.span());
            }

            @Override
            public BoundExpression inherited(BoundExpression.InheritedValue value) {
                return new BoundExpression.InheritedValue(value.definition(), cell, value.span());
            }

            @Override
            public BoundExpression call(BoundExpression.Call call) {
                CallSite own = sites.inCell(call.site(), shape, cell);
                CallSite site = own.draws() ? own.inCell(CallSite.cellStream(shape.itemsAt(cell))) : own;
                return new BoundExpression.Call(
                        site, call.arguments().stream().map(inCell).toList());
            }

            @Override
            public BoundExpression chain(BoundExpression.Chain whole) {
                BoundExpression.Chain chain = regrouped(whole);
                return new BoundExpression.Chain(
                        inCell.apply(chain.first()),
                        chain.rest().stream()
                                .map(next -> new BoundExpression.Operation(
                                        sites.inCell(next.site(), shape, cell), inCell.apply(next.operand())))
                                .toList());
            }

            @Override
            public BoundExpression newColumns(BoundExpression.NewColumns columns) {
                Map<String, BoundExpression> named = new LinkedHashMap<>(columns.nodes());
                named.replaceAll((name, value) -> inCell.apply(value));
                return new BoundExpression.NewColumns(
                        sites.inCell(columns.site(), shape, cell),
                        inCell.apply(columns.array()),
                        columns.columns(),
                        named);
            }

            @Override
            public BoundExpression columnValue(BoundExpression.ColumnValue value) {
                return value;
            }

            @Override
            public BoundExpression byItems(ByItems expression) {
                throw new IllegalStateException("Its cells have sources.");
            }
        });
    }
}
