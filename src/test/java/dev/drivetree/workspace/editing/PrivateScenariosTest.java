package dev.drivetree.workspace.editing;

import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.override;
import static dev.drivetree.testing.Models.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.drivetree.engine.rollup.InferredCells;
import dev.drivetree.model.Layer;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.Study;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.workspace.access.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PrivateScenariosTest extends SharedModelTestBase {
    private long secret;
    private long study;

    @BeforeEach
    void makeAPrivateScenario() {
        study = edit(editor, new Edit.Add(new Study(0, Fields.named("Secret study"))))
                .added()
                .get(0);
        secret = edit(
                        editor,
                        new Edit.Add(new Scenario(0, Fields.named("Secret").with(Field.STUDY, Optional.of(study)))))
                .added()
                .get(0);
        edit(editor, override("Secret", "Price", 777));
        editor.comments().add(named(shop, "Price").id(), secret, "Secret remark");
    }

    @Test
    void notEvenTheOwnerFindsATraceOfIt() {
        edit(owner, price(3));

        assertThat(everythingSeenBy(owner)).doesNotContain("Secret", "777");
        assertThat(owner.history().before(Long.MAX_VALUE, 9)).hasSize(1);
        assertThat(everythingSeenBy(editor)).contains("Secret study", "Secret remark", "777");
    }

    @Test
    void itsIdIsOfNoUse() {
        long price = named(shop, "Price").id();
        List<Runnable> attempts = List.of(
                () -> owner.view(LONG_ENOUGH).evaluation(secret),
                () -> edit(
                        owner,
                        new Edit.SetOverride(
                                secret, new ResultAddress(price), Optional.of(new Replacement.ByNumber(1)))),
                () -> edit(owner, new Edit.CopyLayer(secret, "Copy")),
                () -> edit(owner, new Edit.ApplyToParent(secret, InferredCells::new)),
                () -> edit(owner, new Edit.Delete(Set.of(secret))),
                () -> edit(
                        owner,
                        new Edit.Add(new Scenario(0, Fields.named("Heir").with(Field.PARENT, Optional.of(secret))))),
                () -> edit(
                        owner,
                        new Edit.Add(new Scenario(0, Fields.named("Guest").with(Field.STUDY, Optional.of(study))))),
                () -> owner.sharing().shareScenario(secret, true, Set.of()),
                () -> owner.comments().add(price, secret, "Hello"));

        assertThat(attempts)
                .allSatisfy(attempt -> assertThatThrownBy(attempt::run)
                        .hasMessageContaining("deleted")
                        .hasMessageNotContaining("Secret"));
    }

    @Test
    void itsNameIsFreeForOthers() {
        edit(owner, scenario("Secret"));

        assertThat(firstSales(owner, "Secret")).isEqualTo(2);
        assertThat(firstSales(editor, "Secret")).isEqualTo(777);
    }

    @Test
    void sharingReachesOnlyThoseNamedAndCanBeWithdrawn() {
        ModelSession viewer = join(Role.VIEWER);

        editor.sharing().shareScenario(secret, false, Set.of(viewer.person().id()));
        assertThat(firstSales(viewer, "Secret")).isEqualTo(777);
        assertThat(everythingSeenBy(viewer)).contains("Secret study", "Secret remark");
        assertThat(everythingSeenBy(owner)).doesNotContain("Secret");

        editor.sharing().shareScenario(secret, true, Set.of());
        assertThat(firstSales(owner, "Secret")).isEqualTo(777);

        editor.sharing().shareScenario(secret, false, Set.of());
        assertThat(everythingSeenBy(viewer)).doesNotContain("Secret", "777");
        assertThatThrownBy(() -> editor.sharing().shareScenario(secret, false, Set.of(UUID.randomUUID())))
                .hasMessageContaining("on its model");
    }

    @Test
    void anHeirCannotBeSharedWithoutItsParent() {
        long heir = heirOfSecret(editor);

        assertThatThrownBy(() -> editor.sharing().shareScenario(heir, true, Set.of()))
                .hasMessageContaining("Share that first");

        editor.sharing().shareScenario(secret, true, Set.of());
        editor.sharing().shareScenario(heir, true, Set.of());
        editor.sharing().shareScenario(secret, false, Set.of());
        assertThat(owner.model().layers().all()).isEmpty();
    }

    @Test
    void aTeammateKeepsTheirHeirButNotWhatItInherited() {
        editor.sharing().shareScenario(secret, true, Set.of());
        heirOfSecret(owner);
        assertThat(firstSales(owner, "Heir")).isEqualTo(777);

        editor.sharing().shareScenario(secret, false, Set.of());

        assertThat(firstSales(owner, "Heir")).isEqualTo(2);
        assertThat(everythingSeenBy(owner)).doesNotContain("Secret", "777");
    }

    @Test
    void undoCannotReachIntoAScenarioThatWasWithdrawn() {
        editor.sharing().shareScenario(secret, true, Set.of());
        edit(owner, override("Secret", "Price", 5));
        editor.sharing().shareScenario(secret, false, Set.of());

        assertThatThrownBy(owner::undo).hasMessageContaining("no longer shared");
        assertThat(firstSales(editor, "Secret")).isEqualTo(5);
    }

    @Test
    void applyingItToBaselineShowsTheChangeButNotItsSource() {
        edit(editor, new Edit.ApplyToParent(secret, InferredCells::new));

        assertThat(owner.history().before(Long.MAX_VALUE, 9))
                .extracting(History.Entry::summary)
                .containsExactly("Change the model");
        assertThat(everythingSeenBy(owner)).contains("777").doesNotContain("Secret");
    }

    @Test
    void itSurvivesOthersRenamingAndDeletingItsNodes() {
        edit(editor, override("Secret", "Sales", "[Price] + 1"));

        edit(owner, set("Price", Field.NAME, "List"));
        edit(owner, new Edit.Delete(Set.of(named(shop, "Price").id())));
        owner.undo();

        assertThat(firstSales(editor, "Secret")).isEqualTo(778);
        assertThat(everythingSeenBy(owner)).contains("Rename [Price] to List").doesNotContain("Secret", "777");
    }

    @Test
    void anOpenSessionEndsWithMembershipOrTheAccount() {
        ModelSession viewer = join(Role.VIEWER);

        owner.sharing().remove(editor.person().id());
        accounts.deactivate(viewer.person());

        assertThatThrownBy(() -> editor.view(LONG_ENOUGH)).hasMessageContaining("no such model");
        await().untilAsserted(
                        () -> assertThatThrownBy(() -> viewer.view(LONG_ENOUGH)).hasMessageContaining("no such model"));
        assertThatThrownBy(() -> owner.sharing().remove(owner.person().id())).hasMessageContaining("needs an owner");
    }

    private long heirOfSecret(ModelSession author) {
        return edit(author, new Edit.Add(new Scenario(0, Fields.named("Heir").with(Field.PARENT, Optional.of(secret)))))
                .added()
                .get(0);
    }

    private String everythingSeenBy(ModelSession session) {
        ModelView view = session.view(LONG_ENOUGH);
        UUID copy = library.duplicate(session.person(), id);
        return String.join(
                "\n",
                view.evaluation(Layer.BASELINE).model().toString(),
                ModelFile.write(session.model()),
                ModelFile.write(library.read(session.person(), id)),
                ModelFile.write(library.read(session.person(), copy)),
                session.history().before(Long.MAX_VALUE, 99).stream()
                        .map(History.Entry::summary)
                        .toList()
                        .toString(),
                session.history().between(0, view.revision()).toString(),
                session.history().modelAt(3).toString(),
                session.comments().all().stream().map(Comment::text).toList().toString());
    }
}
