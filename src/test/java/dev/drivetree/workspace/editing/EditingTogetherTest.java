package dev.drivetree.workspace.editing;

import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.number;
import static dev.drivetree.testing.Models.override;
import static dev.drivetree.testing.Models.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.drivetree.model.ConflictException;
import dev.drivetree.model.Model;
import dev.drivetree.model.edit.CrossedEditException;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Series;
import dev.drivetree.testing.RandomEdits;
import dev.drivetree.workspace.editing.ModelSession.Teammate;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditingTogetherTest extends SharedModelTestBase {
    @Test
    void theSecondToChangeAFieldSeesBothVersionsAndMayInsist() {
        Edit mine = set("Sales", Field.FORMULA, "[Price] + 1");
        edit(editor, set("Sales", Field.FORMULA, "[Price] + 2"), set("Sales", Field.UNIT, "$"));

        assertThatThrownBy(() -> edit(owner, new Edit.Seen(shop, mine, false)))
                .isInstanceOfSatisfying(CrossedEditException.class, crossed -> {
                    assertThat(crossed.theirs()).isEqualTo("[Price] + 2");
                    assertThat(crossed.mine()).isEqualTo("[Price] + 1");
                });
        edit(owner, new Edit.Seen(shop, set("Sales", Field.DESCRIPTION, "Another field"), false));
        edit(owner, new Edit.Seen(shop, mine, true));

        assertThat(firstSales(editor, "Baseline")).isEqualTo(3);
    }

    @Test
    void twoPeriodsOfOneSeriesDoNotCross() {
        long units = named(shop, "Units").id();
        edit(editor, new Edit.EnterValues(units, 0, List.of(8.0)));

        edit(owner, new Edit.Seen(shop, new Edit.EnterValues(units, 1, List.of(9.0)), false));

        assertThat(named(stored(), "Units").get(Field.VALUES)).isEqualTo(Series.of(8, 9));
        assertThatThrownBy(() -> edit(owner, new Edit.Seen(shop, new Edit.EnterValues(units, 0, List.of(7.0)), false)))
                .isInstanceOf(CrossedEditException.class);
    }

    @Test
    void aFormulaTypedDuringARenameStillWorks() {
        edit(editor, set("Price", Field.NAME, "List price"));

        edit(owner, new Edit.Seen(shop, set("Sales", Field.FORMULA, "[Price] * [Units] + [List price]"), false));

        assertThat(salesFormula()).isEqualTo("[List price] * [Units] + [List price]");
    }

    @Test
    void undoTakesBackOnlyMyOwnEdits() {
        edit(owner, price(3));
        edit(editor, set("Price", Field.UNIT, "$"));

        owner.undo();

        assertThat(named(stored(), "Price")).isEqualTo(named(shop, "Price").with(Field.UNIT, "$"));
        assertThat(owner.undoState().toUndo()).isEmpty();
        assertThat(editor.undoState().toUndo()).contains("Change the unit of [Price]");
    }

    @Test
    void undoSaysWhenItNoLongerCanAndThenGoesFurtherBack() {
        edit(owner, set("Price", Field.UNIT, "$"));
        edit(owner, price(3));
        edit(editor, price(4));

        assertThatThrownBy(owner::undo)
                .hasMessage(
                        "You can no longer undo “Change the value of [Price]”. There has been another change to the value of [Price].");
        owner.undo();

        assertThat(named(stored(), "Price")).isEqualTo(named(shop, "Price").with(Field.VALUE, 4.0));
    }

    @Test
    void undoingARenameCarriesItIntoWhatATeammateWroteSince() {
        edit(owner, set("Price", Field.NAME, "List"));
        edit(
                editor,
                set("Sales", Field.FORMULA, "[List] * 10"),
                scenario("Mine"),
                override("Mine", "Sales", "[List] * 100"));

        owner.undo();
        assertThat(salesFormula()).isEqualTo("[Price] * 10");
        assertThat(firstSales(editor, "Mine")).isEqualTo(200);

        owner.redo();
        assertThat(salesFormula()).isEqualTo("[List] * 10");
        assertThat(firstSales(editor, "Mine")).isEqualTo(200);
    }

    @Test
    void undoFollowsATeammatesRename() {
        edit(owner, set("Sales", Field.FORMULA, "[Price] + 1"));
        edit(owner, new Edit.Delete(Set.of(named(shop, "Sales").id())));
        edit(editor, set("Price", Field.NAME, "List"));

        owner.undo();
        owner.undo();

        assertThat(salesFormula()).isEqualTo("[List] * [Units]");
    }

    @Test
    void undoWillNotTakeAwayANodeThatATeammateHasBuiltOn() {
        edit(owner, new Edit.Add(number("Fee", 1)));
        edit(editor, new Edit.Add(formula("Gross", "[Fee] + 1")));

        assertThatThrownBy(owner::undo).hasMessageContaining("[Gross] now depends on [Fee]");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anyMixOfEditsAndUndosIsDoneOrRefusedInWordsAndLeavesTheLogWhole(long seed) {
        RandomEdits edits = new RandomEdits(seed);
        Random random = new Random(seed);
        int replayed = 0;
        for (int count = 0; count < 150; count++) {
            ModelSession person = random.nextBoolean() ? owner : editor;
            Model before = person.model();
            try {
                if (random.nextInt(3) == 0 && person.undoState().toUndo().isPresent()) {
                    replayed += person.undo().summary().isEmpty() ? 0 : 1;
                } else if (random.nextBoolean() && person.undoState().toRedo().isPresent()) {
                    person.redo();
                } else {
                    edit(person, edits.next(before));
                }
            } catch (ConflictException overtaken) {
                assertThat(overtaken).hasMessageStartingWith("You can no longer");
                assertThat(person.model()).isEqualTo(before);
            }
        }

        assertThat(replayed).isGreaterThan(10);
        assertThat(stored()).isEqualTo(owner.model());
        assertThat(owner.history().modelAt(0)).isEqualTo(shop);
    }

    @Test
    void restoringAVersionIsANewEditThatCanBeUndone() {
        edit(owner, price(3));
        editor.history().name(1, "Agreed");
        edit(
                editor,
                set("Price", Field.NAME, "List"),
                price(4),
                scenario("Mine"),
                override("Mine", "Sales", "[List] * 10"));

        assertThat(owner.history().restore(1).summary()).isEqualTo("Restore the version Agreed");
        assertThat(owner.history().between(1, 3)).isEmpty();
        assertThat(firstSales(editor, "Mine")).isEqualTo(30);
        assertThat(owner.history().before(Long.MAX_VALUE, 9))
                .extracting(entry -> entry.author().orElseThrow())
                .containsExactly(owner.person(), editor.person(), owner.person());

        owner.undo();
        assertThat(firstSales(editor, "Mine")).isEqualTo(40);
    }

    @Test
    void teammatesSeeWhoIsHereAndWhatTheyHaveSelected() {
        editor.showPresence(Set.of(2L), true);
        await().untilAsserted(() ->
                assertThat(owner.teammates()).containsExactly(new Teammate(editor.person(), Set.of(2L), Set.of(2L))));
        assertThat(editor.teammates()).isEmpty();

        editor.leave();
        await().untilAsserted(() -> assertThat(owner.teammates()).isEmpty());
    }

    private String salesFormula() {
        return named(stored(), "Sales").get(Field.FORMULA);
    }
}
