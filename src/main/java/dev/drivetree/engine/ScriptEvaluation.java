package dev.drivetree.engine;

import dev.drivetree.data.DataException;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.FunctionFailure;
import dev.drivetree.engine.plan.Step;
import dev.drivetree.engine.script.CalculationMessage;
import dev.drivetree.engine.script.Invocation;
import dev.drivetree.engine.script.Outcome;
import dev.drivetree.engine.script.Python;
import dev.drivetree.engine.script.ScriptFailure;
import dev.drivetree.engine.script.Transcript;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.MemorySize;
import dev.drivetree.engine.value.NamesValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.PythonText;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One Python node, calculator or library node being worked out, period by period, from outcomes that it asks for in batches. */
final class ScriptEvaluation {
    private static final int LONGEST_BATCH = 5_000;
    private static final long MOST_WEIGHT = 25_000_000;
    private static final int MOST_PRINTED = 200_000;
    private static final int MOST_REMARKS = 1_000;

    private final Step.Scripted step;
    private final String cell;
    private final Vector[] inputs;
    private final Vector result;
    private final Timeline timeline;
    private final Python python;
    private final Attempt attempt;
    private final boolean inLoop;
    private final Map<Invocation, Outcome> fetched = new HashMap<>();
    private final SortedMap<Integer, String> printed = new TreeMap<>();
    private final Set<CalculationMessage> remarks = new LinkedHashSet<>();
    private @Nullable ErrorValue givenUp;
    private @Nullable Value lastValue;
    private long weight;
    private int printedLength;

    /** The time that one node, or one loop, has for its calls. */
    static final class Attempt {
        private final WaitLimit waitLimit;
        private final long begun = System.nanoTime();
        private boolean hasCalled;

        Attempt(WaitLimit waitLimit) {
            this.waitLimit = waitLimit;
        }

        private void beforeCalling() {
            if (!waitLimit.wanted().getAsBoolean()
                    || (hasCalled
                            && System.nanoTime() - begun > waitLimit.perNode().toNanos())) {
                throw new Unfinished();
            }
            hasCalled = true;
        }
    }

    /** Python has not answered yet. What it did answer is remembered, so the next attempt gets further. */
    static final class Unfinished extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unfinished() {
            super(null, null, false, false);
        }
    }

    /** @param inLoop then the inputs are known only up to the period being computed */
    ScriptEvaluation(
            Step.Scripted step,
            String cell,
            Vector[] inputs,
            Vector result,
            Timeline timeline,
            Python python,
            Attempt attempt,
            boolean inLoop) {
        this.step = step;
        this.cell = cell;
        this.inputs = inputs;
        this.result = result;
        this.timeline = timeline;
        this.python = python;
        this.attempt = attempt;
        this.inLoop = inLoop;
        ScriptFailure refusal = step.script().refusal();
        this.givenUp = refusal == null ? null : error(refusal.kind(), refusal.cause(), 0);
    }

    void compute(int period) {
        Value value = givenUp != null ? givenUp : unusableInput(period);
        result.set(period, value != null ? value : valueOf(outcome(period), period));
    }

    Transcript transcript() {
        return new Transcript(Collections.unmodifiableSortedMap(printed), List.copyOf(remarks));
    }

    private @Nullable Value unusableInput(int period) {
        for (int index = 0; index < inputs.length; index++) {
            Value value = inputs[index].get(period);
            if (value instanceof ErrorValue) {
                return value;
            }
            if (value instanceof NamesValue || (index == step.inputs() && !(value instanceof NumberValue))) {
                String what = index == step.inputs() ? "its seed" : "input " + (index + 1);
                return error(ErrorKind.TYPE, what + " cannot be " + value.describe() + ".", 0);
            }
        }
        return null;
    }

    private Outcome outcome(int period) {
        Invocation call = invocation(period);
        Outcome outcome = fetched.containsKey(call)
                ? fetched.get(call)
                : python.known(call).orElse(null);
        if (outcome != null) {
            return outcome;
        }
        attempt.beforeCalling();
        List<Invocation> batch = IntStream.range(
                        period, inLoop ? period + 1 : Math.min(result.cells().length, period + LONGEST_BATCH))
                .filter(later -> unusableInput(later) == null)
                .mapToObj(this::invocation)
                .distinct()
                .filter(later -> later.equals(call) || python.known(later).isEmpty())
                .toList();
        List<Outcome> outcomes = python.run(batch, attempt.waitLimit.wanted());
        if (outcomes.isEmpty()) {
            throw new Unfinished();
        }
        fetched.clear();
        IntStream.range(0, outcomes.size()).forEach(index -> fetched.put(batch.get(index), outcomes.get(index)));
        return outcomes.get(0);
    }

    private Invocation invocation(int period) {
        List<Value> arguments = new ArrayList<>(step.inputs());
        for (int index = 0; index < step.inputs(); index++) {
            arguments.add(inputs[index].get(period));
        }
        int seen = step.script().seesThePeriod() ? period : 0;
        double modelSeed = inputs.length > step.inputs() ? inputs[step.inputs()].number(period) : 0;
        return new Invocation(
                step.script(), timeline, seen, CallSite.seedFor(step.drawStream(), modelSeed, seen), arguments);
    }

    @SuppressWarnings("ReferenceEquality") // a value that is given again takes no more memory
    private Value valueOf(Outcome outcome, int period) {
        note(outcome, period);
        ScriptFailure fault = outcome.fault();
        if (fault != null) {
            ErrorValue error = error(fault.kind(), fault.cause(), fault.line());
            givenUp = fault.endedTheWorker() ? error : null;
            return error;
        }
        Value value = Objects.requireNonNull(outcome.value());
        weight += value == lastValue ? 0 : MemorySize.of(value);
        lastValue = value;
        if (weight > MOST_WEIGHT) {
            givenUp = error(
                    ErrorKind.LIMIT,
                    "its results are past the limit of 25,000,000 cells in all periods. Use runonce, or return less.",
                    0);
            return givenUp;
        }
        try {
            return TableValue.datedWithin(value, step.node().get(Field.DATE_COLUMN));
        } catch (DataException refusal) {
            FunctionFailure failure = FunctionFailure.of(refusal);
            return error(failure.kind(), String.valueOf(failure.getMessage()), 0);
        }
    }

    private void note(Outcome outcome, int period) {
        if (!outcome.printed().isEmpty() && printedLength < MOST_PRINTED) {
            printed.put(period, outcome.printed());
            printedLength += outcome.printed().length();
        }
        if (remarks.size() < MOST_REMARKS) {
            remarks.addAll(outcome.remarks());
        }
    }

    private ErrorValue error(ErrorKind kind, String cause, int line) {
        Node node = step.node();
        return new ErrorValue(
                kind,
                cause,
                new Origin(node.id(), node.name()).inCell(cell),
                PythonText.line(node.get(Field.FORMULA), line));
    }
}
