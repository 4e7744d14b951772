package dev.drivetree.model.dimension;

import static dev.drivetree.testing.Models.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.DimensionDeletion;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.dimension.Shops;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionEditsTest {
    private static final Model MODEL = Models.edited(
            Shops.with(Models.formula("X", "[Revenue]{Shop: Leeds} # {Shop: Leeds}")),
            Models.scenario("S"),
            Models.override("S", "Units{Shop: Leeds}", "[Units]{Shop: York} + {Shop: Leeds}"));
    private static final long LEEDS = Shops.item(MODEL, "Shop", "Leeds").id();

    @Test
    void renamingRewritesFormulasAndOverrides() {
        Model renamed = Models.edited(
                MODEL,
                new Edit.SetField<>(LEEDS, Field.NAME, "a}b"),
                new Edit.SetField<>(MODEL.dimensions().require("Shop").id(), Field.NAME, "Store"));

        assertThat(Models.named(renamed, "X").get(Field.FORMULA)).isEqualTo("[Revenue]{Store: a}}b} # {Shop: Leeds}");
        assertThat(numbers(Models.scenario(renamed, "S"), "X")).containsOnly(11 * 3 + 11 * 5);
    }

    @Test
    void deletingSaysWhatItAffects() {
        DimensionDeletion deletion = DimensionDeletion.of(MODEL, Set.of(LEEDS));

        assertThat(deletion.cells()).hasSize(1);
        assertThat(deletion.formulas()).extracting(Node::name).containsExactly("X");
        assertThat(deletion.overrides()).hasSize(1);
        assertThat(numbers(Evaluation.of(Models.edited(MODEL, new Edit.Delete(Set.of(LEEDS)))), "Revenue")[1])
                .isEqualTo(210);
    }

    @Test
    void aFlowKeepsItsTotalWhenItsDimensionsChange() {
        Evaluation byRegion = Evaluation.of(Models.edited(
                MODEL, new Edit.BreakDown(Models.named(MODEL, "Units").id(), List.of("Region"), true)));

        assertThat(numbers(byRegion, "Units{Region: North}")).containsExactly(80, 90, 100);
        assertThat(numbers(byRegion, "Units")).isEqualTo(numbers(Evaluation.of(MODEL), "Units"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'a'                               | {'at': ['z'], 'value': 1}                            | cells[0]    | no item “z”
        'a'                               | {'at': ['a'], 'value': 1}, {'at': ['A'], 'value': 2} | cells[1]    | listed twice
        'a'                               | {'at': ['a', 'b'], 'value': 1}                       | cells[0]    | one item for each
        'a', 'A'                          | ``                                                   | items[1]    | already
        {'name': 'a', 'in': {'B': 'b'}}   | ``                                                   | dimensions[ | circle of parents
        {'name': 'a', 'in': {'B': 'z'}}   | ``                                                   | items[0]    | no item “z”
        """)
    void aBadFileIsRefusedWithThePlace(String items, String cells, String place, String cause) {
        String file = """
        {'format': 1, 'dimensions': [{'name': 'A', 'items': [%s]}, {'name': 'B', 'items': [{'name': 'b', 'in': {'A': 'a'}}]}],
         'nodes': [{'name': 'X', 'kind': 'number', 'value': 1, 'by': ['A'], 'cells': [%s]}]}""".formatted(items, cells);

        assertThatThrownBy(() -> Models.quoted(file))
                .isInstanceOf(ModelException.class)
                .hasMessageContainingAll(place, cause);
    }
}
