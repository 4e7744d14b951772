package dev.drivetree.engine.function;

import dev.drivetree.engine.function.Parameter.Presence;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.Expression;
import dev.drivetree.formula.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A function or an operator. Evaluation, the editor's help, the reference page and a test all come from this.
 *
 * @param passedOn tells the arguments that can become the result unchanged, and so may be text
 * @param excelTemplate for the forms that take one
 */
public record Definition(
        String name,
        String summary,
        List<Parameter> parameters,
        List<Example> examples,
        Timing timing,
        Meaning meaning,
        Set<Trait> traits,
        ArgumentTest passedOn,
        ExcelForm excelForm,
        String excelTemplate,
        Body body,
        @Nullable Kernel kernel) {

    @FunctionalInterface
    public interface ArgumentTest {
        boolean test(int index, int count);
    }

    /** Works out one period. */
    @FunctionalInterface
    public interface Body {
        double compute(Call call);
    }

    @FunctionalInterface
    interface OfThree {
        double apply(double first, double second, double third);
    }

    @FunctionalInterface
    interface OfAll {
        double apply(double[] numbers);
    }

    public static Builder function(String name) {
        return new Builder(name);
    }

    /** The same function with a body for one of its uses. */
    public Definition giving(Function<Call, Value> other) {
        return variant(timing, false, call -> call.give(other.apply(call)));
    }

    /** The function as a call with so many arguments uses it. */
    public Definition withArguments(int count) {
        return count > 0 && is(Trait.PERIOD_BY_DEFAULT) ? variant(Timing.POINTWISE, true, body) : this;
    }

    private Definition variant(Timing otherTiming, boolean byCell, Body otherBody) {
        Set<Trait> otherTraits = EnumSet.noneOf(Trait.class);
        otherTraits.addAll(traits);
        if (byCell) {
            otherTraits.add(Trait.BY_CELL);
        } else {
            otherTraits.remove(Trait.BY_CELL);
        }
        return new Definition(
                name,
                summary,
                parameters,
                examples,
                otherTiming,
                meaning,
                otherTraits,
                passedOn,
                excelForm,
                excelTemplate,
                otherBody,
                null);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether it takes dimensions as arguments, and works across cells. */
    public boolean takesDimensions() {
        return is(Trait.OVER_DIMENSIONS)
                || is(Trait.KEEPS_DIMENSIONS)
                || is(Trait.PLACE_OF_ITEM)
                || is(Trait.PREVIOUS_ITEM);
    }

    /** An unquoted word is text where the parameter takes it as such. */
    public Expression asMeant(int index, Expression argument) {
        String word = argument instanceof Expression.Word bare ? Names.key(bare.text()) : "";
        return index < parameters.size() && parameters.get(index).words().contains(word)
                ? new Expression.TextLiteral(word, argument.span())
                : argument;
    }

    /** What a message calls an argument. A repeated one goes by the last named parameter. */
    String parameterAt(int argument) {
        int index = Math.min(argument, parameters.size() - 1);
        return parameters
                .get(parameters.get(index).name().isEmpty() ? index - 1 : index)
                .name();
    }

    public boolean has(Presence presence) {
        for (Parameter parameter : parameters) {
            if (parameter.presence() == presence) {
                return true;
            }
        }
        return false;
    }

    public String signature() {
        return parameters.stream().map(Parameter::label).collect(Collectors.joining(", ", name + "(", ")"));
    }

    public int fewestArguments() {
        int count = 0;
        for (Parameter parameter : parameters) {
            count += parameter.presence() == Presence.REQUIRED ? 1 : 0;
        }
        return count;
    }

    public int mostArguments() {
        boolean repeats =
                !parameters.isEmpty() && parameters.get(parameters.size() - 1).repeats();
        return repeats ? Integer.MAX_VALUE : parameters.size();
    }

    /** The {@code body} methods take plain arithmetic, and run it only once every argument is a number. */
    public static final class Builder {
        private final String name;
        private final List<Example> examples = new ArrayList<>();
        private String summary = "";
        private List<Parameter> parameters = List.of();
        private Timing timing = Timing.POINTWISE;
        private Meaning meaning = Meaning.OTHER;
        private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
        private ArgumentTest passedOn = (index, count) -> false;
        private @Nullable ExcelForm excelForm;
        private String excelTemplate = "";
        private boolean refusesArrays;
        private @Nullable Kernel kernel;

        private Builder(String name) {
            this.name = name;
        }

        public Builder summary(String summary) {
            this.summary = summary;
            return this;
        }

        public Builder parameters(Parameter... parameters) {
            this.parameters = List.of(parameters);
            return this;
        }

        public Builder parameters(String... requiredNames) {
            this.parameters =
                    Arrays.stream(requiredNames).map(Parameter::required).toList();
            return this;
        }

        public Builder example(String formula, double... results) {
            return example(
                    formula, Arrays.stream(results).mapToObj(Decimals::plain).collect(Collectors.joining(", ")));
        }

        public Builder example(String formula, String result) {
            examples.add(new Example(formula, result));
            return this;
        }

        /** For a function that could as well mean all of an array's cells as each one, so that it must not guess. */
        Builder refusingArrays() {
            this.refusesArrays = true;
            return this;
        }

        public Builder timing(Timing timing) {
            this.timing = timing;
            return this;
        }

        public Builder meaning(Meaning meaning) {
            this.meaning = meaning;
            return this;
        }

        public Builder trait(Trait trait) {
            traits.add(trait);
            return this;
        }

        Builder passingOn(ArgumentTest arguments) {
            this.passedOn = arguments;
            return this;
        }

        public Builder excel(ExcelForm form) {
            return excel(form, "");
        }

        Builder excel(ExcelForm form, String template) {
            this.excelForm = form;
            this.excelTemplate = template;
            return this;
        }

        Builder kernel(Kernel kernel) {
            this.kernel = kernel;
            return this;
        }

        Definition body(DoubleUnaryOperator arithmetic) {
            return reading(call -> {
                double x = call.number(0);
                return call.failed() ? Double.NaN : arithmetic.applyAsDouble(x);
            });
        }

        Definition body(DoubleBinaryOperator arithmetic) {
            return reading(call -> {
                double a = call.number(0);
                double b = call.number(1);
                return call.failed() ? Double.NaN : arithmetic.applyAsDouble(a, b);
            });
        }

        Definition body(OfThree arithmetic) {
            return bodyOfAll(numbers -> arithmetic.apply(numbers[0], numbers[1], numbers[2]));
        }

        Definition bodyOfAll(OfAll arithmetic) {
            return reading(call -> {
                double[] numbers = call.numbers();
                return call.failed() ? Double.NaN : arithmetic.apply(numbers);
            });
        }

        /** For a body that reads only the arguments, and the periods, that it needs. */
        Definition reading(Body body) {
            if (timing == Timing.POINTWISE && !refusesArrays) {
                traits.add(Trait.BY_CELL);
            }
            ExcelForm form = Objects.requireNonNull(excelForm, () -> name + " must declare its Excel form");
            return new Definition(
                    name,
                    summary,
                    parameters,
                    List.copyOf(examples),
                    timing,
                    meaning,
                    EnumSet.copyOf(traits),
                    passedOn,
                    form,
                    excelTemplate,
                    body,
                    kernel);
        }

        /** For a body that takes or gives more than numbers. */
        public Definition giving(Function<Call, Value> body) {
            return refusingArrays().reading(call -> call.give(body.apply(call)));
        }
    }
}
