package dev.drivetree.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.formula.Expression.Reference;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            [A]/([A]+[A1])           ; B     ; [B]/([B]+[A1])
            [ a ]  *  2 # not [A]    ; B     ; [B]  *  2 # not [A]
            if([A], '[A]', "[A]")    ; B     ; if([B], '[A]', "[A]")
            [A] + [A]]]              ; x [y] ; [x [y]]] + [A]]]
            [A] * * ([A] ? [A]       ; $1\\  ; [$1\\] * * ([$1\\] ? [$1\\]
            def akumen(x): return [A]; B     ; def akumen(x): return [A]
            """)
    void renamingRewritesTheReferencesAndNothingElse(String formula, String newName, String expected) {
        assertThat(FormulaText.rename(formula, Map.of("a", newName))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"[Pri;true", "1 +;true", "round(2;true", "if(1, \"a;true", "1 + 2;false", "1 2 +;false", "1);false"
            })
    void tellsAFormulaThatIsStillBeingTypedFromAWrongOne(String formula, boolean unfinished) {
        assertThat(FormulaText.isUnfinished(formula)).isEqualTo(unfinished);
    }

    @Property(seed = "11", tries = 500)
    void anyNameCanBeReferredTo(@ForAll("soup") String text) {
        String name = Names.trim(text + "x" + text);

        assertThat(FormulaText.references("1+" + Names.reference(name) + "+1"))
                .extracting(Reference::name)
                .containsExactly(name);
    }

    @Property(seed = "12", tries = 5000)
    void anyTextParsesOrFailsAtAPlaceInsideIt(@ForAll("soup") String text) {
        Span span;
        try {
            span = Parser.parse(text).span();
        } catch (FormulaException fault) {
            span = fault.span();
        }

        assertThat(List.of(0, span.start(), span.end(), text.length())).isSorted();
    }

    @Provide
    Arbitrary<String> soup() {
        return Arbitraries.of(
                        "1", ".", "e", "%", "[", "]", "[A]", "(", ")", ",", "'", "’", "\"", "#", "\n", " ", "-", "^",
                        "*", "<", "=", "xor", "sum", "😀", "\0")
                .list()
                .ofMaxSize(10)
                .map(pieces -> String.join("", pieces));
    }

    @Test
    void andBetweenTwoTestsIsAnsweredWithItsOperator() {
        assertThatThrownBy(() -> Parser.parse("if([a] > 1 and [b] < 2, 1, 0)")).hasMessageContaining("write &&");
    }
}
