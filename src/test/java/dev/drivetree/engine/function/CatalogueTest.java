package dev.drivetree.engine.function;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Operator;
import dev.drivetree.formula.Span;
import dev.drivetree.testing.ExampleModel;
import dev.drivetree.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogueTest {
    static Stream<Named<Definition>> functions() {
        return Catalogue.functions().map(function -> Named.of(function.name(), function));
    }

    static Stream<Named<Definition>> withKernels() {
        return Stream.concat(Catalogue.functions(), Stream.of(Operator.values()).map(Operators::of))
                .filter(function -> function.kernel() != null)
                .map(function -> Named.of(function.name(), function));
    }

    @ParameterizedTest
    @MethodSource("functions")
    void everyExampleGivesWhatItSays(Definition function) {
        assertThat(function.summary()).endsWith(".");
        assertThat(function.examples()).isNotEmpty().allSatisfy(example -> {
            List<String> shown = Models.values(ExampleModel.with(example.formula()), ExampleModel.NODE).stream()
                    .map(value -> value instanceof NumberValue number
                            ? Decimals.plain(Decimals.round(number.number(), Example.DECIMALS))
                            : value.toString())
                    .toList();

            assertThat(example.formula()).contains(function.name() + "(");
            assertThat(Set.copyOf(shown).size() == 1 ? shown.get(0) : String.join(", ", shown))
                    .as(example.formula())
                    .isEqualTo(example.result());
        });
    }

    /** A kernel repeats its function's arithmetic for speed, so the two must never part. */
    @ParameterizedTest
    @MethodSource("withKernels")
    void aKernelAgreesWithItsBody(Definition function) {
        int periods = 500;
        double[] awkward = {0, 1, -1, 0.1, 3, 1e308, -1e308, Double.MIN_VALUE};
        Random random = new Random(5);
        int count = function.parameters().isEmpty() ? 2 : Math.min(function.mostArguments(), 4);
        Vector[] arguments = new Vector[count];
        Arrays.setAll(
                arguments,
                index -> new Vector(random.ints(periods, 0, awkward.length)
                        .mapToDouble(pick -> awkward[pick])
                        .toArray()));
        double[] fast = new double[periods];
        Vector careful = new Vector(new double[periods]);
        CallRunner call = new CallRunner(
                new CallSite(function, new Origin(1, "A"), Span.NONE, 0, List.of()),
                arguments,
                careful,
                Models.months(periods));

        function.kernel().run(index -> arguments[index].cells(), count, fast);

        for (int period = 0; period < periods; period++) {
            call.compute(period);
            assertThat(Double.isFinite(fast[period]) ? fast[period] + 0.0 : Double.NaN)
                    .isEqualTo(Double.valueOf(careful.number(period) + 0.0));
        }
    }

    @Test
    void theReferencePageIsCurrent() throws IOException {
        Path page = Path.of("docs/functions.md");
        if (Boolean.getBoolean("writeDocs")) {
            Files.writeString(page, ReferencePage.markdown());
        }

        assertThat(Files.readString(page)).as("Run: " + ReferencePage.COMMAND).isEqualTo(ReferencePage.markdown());
    }
}
