package dev.drivetree.engine.plan;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.BoundFormula.BoundDefinition;
import dev.drivetree.engine.bind.UnknownName;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.function.Operators;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.dimension.SliceOverride;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one node's bound formula into steps. The first steps are the definitions that relative overrides adjust, in
 * their order, and the last is the node's value.
 */
final class FormulaCompiler {
    private static final Step UNWRITTEN = new Step.Given(new Vector(0));

    private final Node node;
    private final Timeline timeline;
    private final Shape shape;
    private final BoundFormula formula;
    private final Function<Node, CompiledNode> withoutFormula;
    private final NodeSteps steps;
    /** The oldest definition, where that is typed numbers, data or Python. */
    private @Nullable CompiledNode foundation;

    private int typedStep;
    private final Map<Integer, Integer> typedStepByCell = new HashMap<>(0);
    private int actualsStep;

    /** What gives some cells their values: a formula, or else the same cell of a step. */
    private static final class Basis {
        private final @Nullable BoundExpression formula;
        private final int step;
        /** By the values that are typed over it. */
        private final Map<Series, IntFunction<Step>> written = new HashMap<>(2);

        Basis(@Nullable BoundExpression formula, int step) {
            this.formula = formula;
            this.step = step;
        }
    }

    FormulaCompiler(
            Node node,
            Timeline timeline,
            Shapes shapes,
            BoundFormula formula,
            Function<Node, CompiledNode> withoutFormula) {
        this.node = node;
        this.timeline = timeline;
        this.shape = shapes.of(node.id());
        this.formula = formula;
        this.withoutFormula = withoutFormula;
        this.steps = new NodeSteps(node, timeline.periods(), shapes);
    }

    /** @throws FormulaException for a formula that needs too much memory */
    CompiledNode compile() {
        List<BoundDefinition> definitions = formula.definitions();
        int inherited = definitions.size() - 1;
        // Their places are taken first, because a definition may read its own earlier values.
        definitions.subList(0, inherited).forEach(definition -> steps.add(UNWRITTEN));
        if (formula.actuals() != null) {
            actualsStep = actualsStep(formula.actuals());
        }
        for (int index = 0; index < inherited; index++) {
            steps.set(index, stepFor(definitions.get(index), index));
        }
        steps.add(stepFor(definitions.get(inherited), inherited));
        return assembled();
    }

    /** A company's total must never land on each shop. */
    private int actualsStep(BoundExpression actuals) {
        Shape own = steps.cells().shapes().of(actuals);
        if (own.equals(shape)) {
            return steps.ownStep(actuals);
        }
        Value error = formula.unknownNames().stream()
                .map(UnknownName::error)
                .filter(found -> found.origin().text() == ErrorValue.Text.ACTUALS)
                .findFirst()
                .orElseGet(() -> new ErrorValue(
                        ErrorKind.TYPE,
                        "they are " + by(own) + ", and the node is " + by(shape)
                                + ". Actuals must be by the same dimensions as their node.",
                        new Origin(node.id(), node.name(), ErrorValue.Text.ACTUALS),
                        actuals.span()));
        return steps.add(steps.spreading().spread(CellSteps.given(error), shape));
    }

    private static String by(Shape dimensions) {
        return dimensions.isSingle() ? "by no dimension" : "by " + dimensions.words();
    }

    private Step stepFor(BoundDefinition definition, int index) {
        Node defined = definition.node();
        TypedSteps adjusted = new TypedSteps(typedStep, Map.copyOf(typedStepByCell));
        Basis own = definition.formula() != null
                ? new Basis(definition.formula(), 0)
                : new Basis(null, addFoundation(defined, index));
        return defined.differsByCell()
                ? byCell(definition, own, adjusted)
                : CellSteps.of(shape, write(own, defined.typedOver(), defined));
    }

    /**
     * Overrides of slices go before typed cells, which go before the node's own definition.
     *
     * @param adjusted the typed numbers that a relative override of a slice rests on
     */
    private Step byCell(BoundDefinition definition, Basis own, TypedSteps adjusted) {
        Node defined = definition.node();
        Basis[] bases = new Basis[shape.cells()];
        Series[] typed = new Series[shape.cells()];
        Arrays.fill(bases, own);
        Arrays.fill(typed, defined.typedOver());
        for (TypedCell cell :
                defined.isInput() ? List.<TypedCell>of() : defined.typedCells().all()) {
            if (shape.cellOf(cell.at()) != Axis.NONE) {
                typed[shape.cellOf(cell.at())] = cell.get(Field.VALUES);
            }
        }
        Map<String, Basis> formulas = new HashMap<>();
        definition.sliceFormulas().forEach((text, bound) -> formulas.put(text, new Basis(bound, 0)));
        Map<Integer, Step> numbers = new HashMap<>();
        for (SliceOverride slice : defined.get(Field.SLICES)) {
            if (!shape.fits(slice.items())) {
                return misfit();
            }
            Replacement replacement = slice.replacement();
            boolean relative = replacement.isRelative(node.name());
            Node alone = replacement.applyTo(defined.uniform());
            Step given = InputCompiler.given(alone, alone, timeline);
            for (int cell : shape.cellsIn(slice.items())) {
                if (replacement instanceof Replacement.TypedOver over) {
                    typed[cell] = typed[cell].under(over.values());
                } else if (replacement instanceof Replacement.ByFormula by) {
                    bases[cell] = formulas.get(by.formula());
                    typed[cell] = by.typedOver();
                    numbers.remove(cell);
                    if (relative) {
                        typedStepByCell.put(cell, adjusted.of(cell));
                    }
                } else {
                    typed[cell] = Series.EMPTY;
                    numbers.put(cell, given);
                }
            }
        }
        if (!numbers.isEmpty()) {
            Basis overridden =
                    new Basis(null, steps.add(CellSteps.of(shape, cell -> numbers.getOrDefault(cell, UNWRITTEN))));
            for (int cell : numbers.keySet()) {
                bases[cell] = overridden;
                typedStepByCell.put(cell, overridden.step);
            }
        }
        return CellSteps.of(
                shape,
                cell -> bases[cell]
                        .written
                        .computeIfAbsent(typed[cell], values -> write(bases[cell], values, defined))
                        .apply(cell));
    }

    private Step misfit() {
        String cause =
                "it is " + by(shape) + ", and this scenario overrides it for an item of another. Reset that override.";
        return steps.spreading().spread(CellSteps.given(steps.cells().lookups().mistake(cause, Span.NONE)), shape);
    }

    /** Actuals go before typed values, which go before the formula. */
    private IntFunction<Step> write(Basis basis, Series typed, Node defined) {
        BoundExpression own = basis.formula;
        String dateColumn = defined.get(Field.DATE_COLUMN);
        boolean bare = formula.actuals() == null && typed.length() == 0;
        if (bare && own instanceof BoundExpression.Constant constant && constant.value() instanceof ErrorValue error) {
            Step failed = CellSteps.given(error);
            return cell -> failed;
        }
        if (bare
                && own != null
                && dateColumn.isEmpty()
                && steps.cells().shapes().of(own).equals(shape)) {
            return steps.stepOf(own)::inCell;
        }
        StepWriter step = new StepWriter(steps, shape, null);
        Span span = own == null ? Span.NONE : own.span();
        Operand value = own == null ? step.read(basis.step) : step.write(own);
        if (own != null && !dateColumn.isEmpty()) {
            value = step.emit(steps.site(Operators.dating(dateColumn), span), List.of(value));
        }
        if (typed.length() > 0) {
            value = step.overlay(
                    period -> !typed.isBlank(period),
                    new Operand.Literal(new Vector(typed.filled(Fill.ZERO, timeline.periods()))),
                    value);
        }
        if (formula.actuals() != null) {
            int actual = timeline.actualPeriods();
            value = step.overlay(period -> period < actual, step.read(actualsStep), value);
        }
        return steps.spreading().eachCell(step.ending(value, span), shape);
    }

    private int addFoundation(Node definition, int index) {
        CompiledNode compiled = withoutFormula.apply(definition);
        foundation = index == 0 ? compiled : foundation;
        typedStepByCell.clear();
        typedStep = steps.add(compiled.steps().get(0));
        return typedStep;
    }

    private CompiledNode assembled() {
        List<Assumption> assumptions = new ArrayList<>(0);
        formula.assumptions()
                .forEach(holds -> assumptions.add((current, model, context) -> holds.test(current, model)));
        if (foundation == null) {
            return new CompiledNode(
                    node,
                    steps.all(),
                    formula,
                    new TypedSteps(typedStep, typedStepByCell),
                    formula.bindings(),
                    formula.linkedInputs(),
                    formula.unknownNames(),
                    List.copyOf(assumptions),
                    formula.perhapsColumns());
        }
        foundation
                .assumptions()
                .forEach(inner -> assumptions.add((current, model, context) ->
                        inner.holds(current.definitions().get(0), model, context)));
        Map<String, Long> bindings = new HashMap<>(formula.bindings());
        bindings.putAll(foundation.bindings());
        return new CompiledNode(
                node,
                steps.all(),
                formula,
                new TypedSteps(typedStep, typedStepByCell),
                bindings,
                Stream.concat(foundation.linkedInputs().stream(), formula.linkedInputs().stream())
                        .distinct()
                        .toList(),
                Stream.concat(foundation.unknownNames().stream(), formula.unknownNames().stream())
                        .toList(),
                assumptions,
                formula.perhapsColumns());
    }
}
