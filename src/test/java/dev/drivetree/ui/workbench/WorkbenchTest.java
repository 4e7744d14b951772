package dev.drivetree.ui.workbench;

import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.named;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.drivetree.model.Layer;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.testing.Models;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.editing.SharedModelTestBase;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The editor's tab, while the owner works elsewhere. */
class WorkbenchTest extends SharedModelTestBase {
    private static final String SLOW_ABOVE_100 =
            "def runonce(x):\n    __import__('time').sleep(1 if x > 100 else 0)\n    return x";

    private final ResultAddress sales = named(shop, "Sales").address();
    private final Set<Topic> published = EnumSet.noneOf(Topic.class);
    private final List<String> accessLost = new ArrayList<>();
    private Workbench workbench;

    @BeforeEach
    void openATab() {
        workbench = new Workbench(editor, Locale.UK, accessLost::add);
        for (Topic topic : Topic.values()) {
            workbench.onChange(() -> published.add(topic), topic);
        }
    }

    @Test
    void aNoticeThatBringsNothingNewRefreshesNothing() {
        assertThat(topicsOf(workbench::catchUp)).isEmpty();
    }

    @Test
    void aTeammatesSelectionIsOnlyPresence() {
        assertThat(topicsOfTeammate(() -> {
                    owner.showPresence(Set.of(sales.node()), false);
                    await().atMost(LONG_ENOUGH).until(() -> !editor.teammates().isEmpty());
                }))
                .containsExactly(Topic.PRESENCE);
    }

    @Test
    void aTeammatesEditChangesTheModelItsResultsAndItsHistory() {
        Results before = workbench.results().shown();

        assertThat(topicsOfTeammate(() -> edit(owner, price(7))))
                .containsExactly(Topic.MODEL, Topic.RESULTS, Topic.HISTORY);
        assertThat(workbench.results().shown().values(sales).number(1)).isEqualTo(14);
        assertThat(before.values(sales).number(1)).isEqualTo(4);
    }

    @Test
    void commentsVersionsAndRolesEachHaveTheirTopic() {
        assertThat(topicsOfTeammate(() -> owner.comments().add(sales.node(), Layer.BASELINE, "Too low")))
                .containsExactly(Topic.COMMENTS);
        assertThat(topicsOfTeammate(() -> owner.history().name(0, "Start"))).containsExactly(Topic.HISTORY);
        assertThat(topicsOfTeammate(
                        () -> owner.sharing().setRole(editor.person().id(), Role.VIEWER)))
                .containsExactly(Topic.ACCESS);
    }

    @Test
    void anotherPeriodOrSelectionIsOnlyFocus() {
        assertThat(topicsOf(() -> workbench.focus().showPeriod(1))).containsExactly(Topic.FOCUS);
        assertThat(topicsOf(() -> workbench.focus().jumpTo(sales.node(), Focus.Request.NONE)))
                .containsExactly(Topic.FOCUS);
    }

    @Test
    void scenariosCanBeReadSideBySide() {
        long dear = addScenario(5);

        assertThat(topicsOf(() -> workbench.showLayer(dear))).containsExactly(Topic.MODEL, Topic.RESULTS);
        assertThat(workbench.results().shown().name()).isEqualTo("Dear");
        assertThat(workbench.results().shown().values(sales).number(1)).isEqualTo(10);
        assertThat(workbench.results().baseline().values(sales).number(1)).isEqualTo(4);
    }

    @Test
    void aPreviewChangesOnlyTheShownResults() {
        assertThat(topicsOf(() -> workbench.preview(price(9)))).containsExactly(Topic.MODEL, Topic.RESULTS);
        assertThat(workbench.results().shown().values(sales).number(0)).isEqualTo(9);
        assertThat(workbench.results().baseline().values(sales).number(0)).isEqualTo(2);

        assertThat(topicsOf(workbench::catchUp)).isEmpty();
        assertThat(workbench.results().shown().values(sales).number(0)).isEqualTo(9);
    }

    @Test
    void aRefusedEditRefreshesEveryPanel() {
        published.clear();

        assertThatThrownBy(() -> workbench.edit(new Edit.SetField<>(sales.node(), Field.NAME, "Price")))
                .isInstanceOf(ModelException.class);
        assertThat(published).containsExactly(Topic.values());
    }

    @Test
    void slowPythonInAScenarioThatIsNotShownReachesItsPanel() {
        ResultAddress slow = addSlowNode();
        long dear = addScenario(999);

        assertThat(finalValue(slow, () -> workbench.results().of(dear))).isEqualTo(999);
    }

    @Test
    void slowPythonInADraftReachesItsPanel() {
        ResultAddress slow = addSlowNode();
        DraftResults draft = new DraftResults(workbench.results());

        assertThat(finalValue(slow, () -> draft.of(price(500)))).isEqualTo(500);
    }

    @Test
    void aDraftInAScenarioCanNameItsOwnNode() {
        workbench.showLayer(addScenario(5));

        Results draft = new DraftResults(workbench.results())
                .of(new Edit.SetField<>(sales.node(), Field.FORMULA, "[Sales] * 0.9"));

        assertThat(draft.values(sales).number(1)).isEqualTo(9);
    }

    @Test
    void aPlannerMayChangeAnAdjustedInputButNoOtherFormula() {
        edit(
                editor,
                Models.scenario("Low"),
                Models.override("Low", "Price", "[Price] * 0.9"),
                Models.override("Low", "Units", "[Units] * [Price]"));
        topicsOfTeammate(() -> owner.sharing().setRole(editor.person().id(), Role.PLANNER));
        long low = workbench.results().layers().scenarioNamed("Low");

        assertThat(workbench.results().of(low).model().nodes())
                .filteredOn(node -> workbench.mayChange(node, low))
                .extracting(Node::name)
                .containsExactly("Price");
    }

    @Test
    void aRequestForANodeThatTheResultsLackIsMadeOnceTheyHaveIt() {
        List<Focus.Request> made = new ArrayList<>();
        workbench.onChange(
                () -> workbench
                        .focus()
                        .node()
                        .ifPresent(node -> made.add(workbench.focus().request())),
                Topic.FOCUS);
        long added = edit(editor, new Edit.Add(formula("Late", "1"))).added().get(0);

        workbench.focus().jumpTo(added, Focus.Request.EDIT_NAME);
        assertThat(made).isEmpty();
        topicsOfTeammate(() -> {});
        workbench.catchUp();

        assertThat(made).containsExactly(Focus.Request.EDIT_NAME);
    }

    @Test
    void aWarningSeenInAScenarioIsMendedWhereItsFormulaIs() {
        edit(editor, new Edit.SetField<>(sales.node(), Field.FORMULA, "perioddate() >= 2026-10-01"));
        long dear = addScenario(5);
        workbench.showLayer(dear);
        Results shown = workbench.results().shown();

        WarningMend.apply(shown.warnings(shown.node(sales)).get(0), workbench);

        assertThat(named(editor.model(), "Sales").get(Field.FORMULA)).isEqualTo("perioddate() >= date(2026, 10, 1)");
        assertThat(editor.model().layers().own(dear, sales)).isEmpty();
    }

    @Test
    void aPersonWhoIsRemovedIsToldAndNoPanelIsRefreshed() {
        owner.sharing().remove(editor.person().id());

        assertThat(topicsOf(workbench::catchUp)).isEmpty();
        assertThat(accessLost).hasSize(1);
    }

    /** What a panel that reads those results ends up showing. */
    private double finalValue(ResultAddress address, Supplier<Results> read) {
        AtomicReference<Results> inPanel = new AtomicReference<>();
        workbench.results().onChange(() -> inPanel.set(read.get()));
        assertThat(inPanel.get().isPending(address)).isTrue();
        await().atMost(LONG_ENOUGH).pollInSameThread().until(() -> {
            workbench.catchUp();
            return !inPanel.get().isPending(address);
        });
        return inPanel.get().values(address).number(0);
    }

    private ResultAddress addSlowNode() {
        topicsOfTeammate(() -> edit(owner, new Edit.Add(formula("Slow", SLOW_ABOVE_100, "Price"))));
        return named(workbench.model(), "Slow").address();
    }

    private long addScenario(double price) {
        edit(editor, Models.scenario("Dear"), Models.override("Dear", "Price", price));
        editor.currentView(LONG_ENOUGH);
        workbench.catchUp();
        return workbench.results().layers().scenarioNamed("Dear");
    }

    private Set<Topic> topicsOfTeammate(Runnable work) {
        return topicsOf(() -> {
            work.run();
            editor.currentView(LONG_ENOUGH);
            workbench.catchUp();
        });
    }

    private Set<Topic> topicsOf(Runnable change) {
        published.clear();
        change.run();
        return published;
    }
}
