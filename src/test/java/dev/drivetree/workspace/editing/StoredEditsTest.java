package dev.drivetree.workspace.editing;

import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.results;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.testing.RandomEdits;
import dev.drivetree.workspace.WorkspaceException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;

class StoredEditsTest extends SharedModelTestBase {

    @Autowired
    JdbcTemplate jdbc;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anyEditsAreStoredAndCanBeUndoneAndRedoneAfterARestart(long seed) {
        RandomEdits edits = new RandomEdits(seed);
        List<Model> states = new ArrayList<>(List.of(shop));
        for (int count = 0; count < 80; count++) {
            edit(owner, edits.next(owner.model()));
            states.add(owner.model());
            assertThat(stored()).isEqualTo(owner.model());
        }
        Evaluation kept = owner.currentView(LONG_ENOUGH).evaluation(Layer.BASELINE);
        assertThat(results(kept))
                .isEqualTo(results(Evaluation.of(owner.model(), kept.context()).advanced(WaitLimit.FULL)));
        assertThat(owner.history().modelAt(40)).isEqualTo(states.get(40));

        ModelSession restarted = openAfresh(Runnable::run);
        for (int state = states.size() - 2; state >= 0; state--) {
            restarted.undo();
            assertThat(restarted.model()).isEqualTo(states.get(state));
        }
        assertThatThrownBy(restarted::undo).hasMessage("There is nothing of yours to undo.");
        for (Model state : states.subList(1, states.size())) {
            restarted.redo();
            assertThat(restarted.model()).isEqualTo(state);
        }
        assertThat(stored()).isEqualTo(restarted.model());
    }

    @Test
    void aNewEditEndsWhatCouldBeRedone() {
        edit(owner, price(3));
        owner.undo();
        edit(editor, set("Units", Field.UNIT, "t"));
        assertThat(owner.undoState().toRedo()).contains("Change the value of [Price]");

        edit(owner, price(4));

        assertThatThrownBy(owner::redo).hasMessage("There is nothing of yours to redo.");
    }

    @Test
    void anEditThatChangesNothingIsNotLogged() {
        assertThat(edit(owner, price(2)).revision()).isZero();
        assertThat(owner.undoState().toUndo()).isEmpty();
    }

    @Test
    void aBatchWithOneBadEditChangesNothingAndSaysWhich() {
        assertThatThrownBy(() -> edit(owner, price(3), set("Units", Field.NAME, "sales")))
                .hasMessageContaining("already used")
                .isInstanceOfSatisfying(
                        ModelException.class,
                        refusal -> assertThat(refusal.editIndex()).hasValue(1));

        assertThat(List.of(owner.model(), stored())).containsOnly(shop);
    }

    @Test
    void anEditThatTheDatabaseRefusesChangesNothingAndSaysSo() {
        jdbc.execute("alter table model_revision add constraint refuse check (false) not valid");
        try {
            assertThatThrownBy(() -> edit(owner, price(3)))
                    .isInstanceOf(WorkspaceException.class)
                    .hasMessageContaining("not saved");
        } finally {
            jdbc.execute("alter table model_revision drop constraint refuse");
        }

        assertThat(List.of(owner.model(), stored())).containsOnly(shop);
    }

    @Test
    void writersThatKnowNothingOfEachOtherLoseNothing() {
        List<ModelSession> writers = List.of(editor, openAfresh(Runnable::run));
        long units = named(shop, "Units").id();

        IntStream.range(0, 40)
                .parallel()
                .forEach(period -> edit(writers.get(period % 2), new Edit.EnterValues(units, period, List.of(7.0))));

        assertThat(named(stored(), "Units").get(Field.VALUES).filled(Fill.ZERO, 40))
                .containsOnly(7);
    }

    @Test
    void editsThatQueueUpArePendingAndThenEvaluatedAsOne() {
        Deque<Runnable> queued = new ArrayDeque<>();
        ModelSession slow = openAfresh(queued::add);
        List<Long> announced = new ArrayList<>();
        slow.subscribe(() -> announced.add(slow.view(Duration.ZERO).revision()));

        edit(slow, price(3));
        edit(slow, price(5));
        assertThat(slow.view(Duration.ZERO).pending())
                .containsExactly(named(shop, "Price").id());
        while (!queued.isEmpty()) {
            queued.remove().run();
        }

        assertThat(announced).containsExactly(2L);
        assertThat(slow.view(Duration.ZERO).pending()).isEmpty();
        assertThat(firstSales(slow, "Baseline")).isEqualTo(5);
    }

    @Test
    void aModelInTheBinIsKeptButClosedUntilRestored() {
        assertThatThrownBy(() -> library.deleteForever(owner.person(), id)).hasMessageContaining("bin first");
        library.moveToBin(owner.person(), id);

        assertThat(library.list(editor.person(), "")).isEmpty();
        assertThat(library.bin(editor.person(), "")).isEmpty();
        assertThat(library.bin(owner.person(), "tEsT")).hasSize(1);
        assertThatThrownBy(() -> edit(editor, price(3))).hasMessageContaining("in the bin");
        assertThatThrownBy(() -> models.open(owner.person(), id)).hasMessageContaining("in the bin");

        library.restore(owner.person(), id);
        assertThat(library.read(editor.person(), id)).isEqualTo(shop);

        library.moveToBin(owner.person(), id);
        library.deleteForever(owner.person(), id);
        assertThat(jdbc.queryForObject("select count(*) from model_part where model_id = ?", Long.class, id))
                .isZero();
    }

    @Test
    void aDuplicateHasItsOwnNameOwnerAndLife() {
        UUID copy = library.duplicate(editor.person(), id);
        edit(owner, price(3));

        assertThat(library.read(editor.person(), copy).name()).isEqualTo("Test 2");
        assertThat(library.read(editor.person(), copy).nodes()).containsExactlyElementsOf(shop.nodes());
        assertThatThrownBy(() -> library.read(owner.person(), copy)).hasMessageContaining("no such model");
    }

    @Test
    void aModelFromBeforeAccountsGoesToTheFirstAdministratorAndNoOtherModelDoes() {
        UUID ownerless = stores.transactions().write(() -> stores.models().create(shop));

        assertThat(library.list(accounts.createAdministrator("first"), ""))
                .extracting(listing -> listing.model().id())
                .containsExactly(ownerless);
        assertThat(library.list(accounts.createAdministrator("second"), "")).isEmpty();
    }
}
