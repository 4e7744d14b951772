package dev.drivetree.model.edit;

import static dev.drivetree.testing.Models.FIRST_PAGE;
import static dev.drivetree.testing.Models.at;
import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.model;
import static dev.drivetree.testing.Models.months;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.number;
import static dev.drivetree.testing.Models.prior;
import static dev.drivetree.testing.Models.series;
import static dev.drivetree.testing.Models.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.model.Change;
import dev.drivetree.model.ConflictException;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Page;
import dev.drivetree.model.Settings;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.InitialValue;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.field.Series;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EditTranslatorTest {
    private final Model model = model(
            3,
            at(0, 0, number("A", 1)),
            at(0, 100, series("A1", 1, 2, 3)),
            at(200, 50, formula("Share", "[A]/([a]+[A1])", "A")),
            prior("Before", "A").with(Field.INITIAL, new InitialValue.FromNode("a")));

    @Test
    void renamingRewritesEveryMention() {
        Model renamed = apply(model, set(model, "A", Field.NAME, "  Cost [net] "));

        assertThat(named(renamed, "Share").get(Field.FORMULA)).isEqualTo("[Cost [net]]]/([Cost [net]]]+[A1])");
        assertThat(named(renamed, "Share").get(Field.INPUTS)).containsExactly("Cost [net]");
        assertThat(named(renamed, "Before").get(Field.OF)).isEqualTo("Cost [net]");
        assertThat(named(renamed, "Before").get(Field.INITIAL)).isEqualTo(new InitialValue.FromNode("Cost [net]"));
        assertThat(renamed.node("A")).isEmpty();
    }

    @Test
    void refusesANameThatIsTakenEmptyTooLongOrUnstorable() {
        assertRefused(set(model, "A", Field.NAME, " sHARE"), "already used by [Share]");
        assertRefused(set(model, "A", Field.NAME, " \u00a0"), "cannot be empty");
        assertRefused(set(model, "A", Field.NAME, "x".repeat(Limits.NAME_LENGTH + 1)), "limit is 500 characters");
        assertRefused(set(model, "A", Field.NAME, "a\0b"), "cannot be stored");
        assertRefused(set(model, "A", Field.FORMULA, "1"), "no field \"formula\" on [A]");
        assertRefused(
                set(model, "Share", Field.FORMULA, "1".repeat(Limits.FORMULA_LENGTH + 1)), "2,000,000 characters");
    }

    @Test
    void deletingRemovesDrawnLinksAndLeavesFormulasAsTyped() {
        Set<Long> ids = Set.of(id("A"));

        assertThat(Deletion.dependants(model, ids)).extracting(Node::name).containsExactly("Share", "Before");
        Node share = named(apply(model, new Edit.Delete(ids)), "Share");
        assertThat(share.get(Field.INPUTS)).isEmpty();
        assertThat(share.get(Field.FORMULA)).isEqualTo("[A]/([a]+[A1])");
    }

    @Test
    void deletingAPageTakesItsNodesAndLiftsItsSubPages() {
        long costs = model.nextId();
        Model paged = apply(
                model,
                new Edit.Add(new Page(0, Fields.named("Costs").with(Field.PARENT, Optional.of(FIRST_PAGE)))),
                new Edit.Add(new Page(0, Fields.named("Fuel").with(Field.PARENT, Optional.of(costs)))),
                new Edit.MoveToPage(Set.of(id("A1")), costs));

        Model after = apply(paged, new Edit.Delete(Set.of(costs)));

        assertThat(after.node("A1")).isEmpty();
        assertThat(after.page("Fuel").orElseThrow().parent()).contains(FIRST_PAGE);
        assertThatThrownBy(() -> apply(paged, new Edit.SetField<>(FIRST_PAGE, Field.PARENT, Optional.of(costs + 1))))
                .hasMessageContaining("inside itself");
        assertRefused(new Edit.Delete(Set.of(FIRST_PAGE)), "at least one page");
    }

    @Test
    void linksGoIntoFormulasAndPriors() {
        Model linked = apply(model, new Edit.Link(id("A1"), id("Share")), new Edit.Link(id("A1"), id("Before")));

        assertThat(named(linked, "Share").get(Field.INPUTS)).containsExactly("A", "A1");
        assertThat(named(linked, "Before").get(Field.OF)).isEqualTo("A1");
        assertThat(named(apply(linked, new Edit.Unlink(id("A"), id("Share"))), "Share")
                        .get(Field.INPUTS))
                .containsExactly("A1");
        assertRefused(new Edit.Link(id("Share"), id("A")), "takes no link");
        assertRefused(new Edit.Unlink(id("A1"), id("Share")), "Remove that reference");
    }

    @Test
    void pastedNodesReferToEachOtherAndKeepTheirArrangement() {
        Model pasted = apply(
                model,
                new Edit.Paste(List.of(named(model, "Share"), named(model, "A")), FIRST_PAGE, new Position(10, 500)));

        assertThat(named(pasted, "Share 2").get(Field.FORMULA)).isEqualTo("[A 2]/([A 2]+[A1])");
        assertThat(named(pasted, "Share 2").position()).contains(new Position(210, 550));
        assertThat(named(pasted, "Share")).isEqualTo(named(model, "Share"));
    }

    @Test
    void aCopyOfANumberedNameCountsOnUnlessTheNumberIsAYear() {
        assertThat(FreeNames.like("Plan 2", Set.of("Plan 2", "Plan 3")::contains))
                .isEqualTo("Plan 4");
        assertThat(FreeNames.like("Plan 2027", "Plan 2027"::equals)).isEqualTo("Plan 2027 2");
    }

    @Test
    void aSeriesKeepsItsValuesThroughAShorterTimelineAndOtherEntries() {
        Model edited = apply(
                model,
                new Edit.SetField<>(Settings.ID, Field.TIMELINE, months(1)),
                new Edit.EnterValues(id("A1"), 0, List.of(9.0, Series.BLANK)));

        assertThat(named(edited, "A1").get(Field.VALUES)).isEqualTo(Series.of(9, Series.BLANK, 3));
    }

    @Test
    void changingTheKindKeepsTheValue() {
        Model changed = apply(
                model,
                new Edit.ChangeKind(id("A"), NodeKind.FORMULA),
                new Edit.ChangeKind(id("Before"), NodeKind.FORMULA));

        assertThat(named(changed, "A").get(Field.FORMULA)).isEqualTo("1");
        assertThat(named(changed, "Before").get(Field.FORMULA)).isEqualTo("prior([A], [a])");
    }

    @Test
    void changesToDifferentFieldsCommuteAndToTheSameFieldConflict() {
        List<Change> value = EditTranslator.translate(model, List.of(set(model, "A", Field.VALUE, 2.0)))
                .changes();
        List<Change> unit = EditTranslator.translate(model, List.of(set(model, "A", Field.UNIT, "t")))
                .changes();

        assertThat(model.apply(value).apply(unit)).isEqualTo(model.apply(unit).apply(value));
        assertThatThrownBy(() -> model.apply(value).apply(value)).isInstanceOf(ConflictException.class);
    }

    @Test
    void refusesATimelineThatWouldPassTheLimitOnCells() {
        Model wide = model(
                months(1),
                IntStream.range(0, 1_001)
                        .mapToObj(index -> number("N" + index, 0))
                        .toList());

        assertThatThrownBy(() -> apply(wide, new Edit.SetField<>(Settings.ID, Field.TIMELINE, months(Limits.PERIODS))))
                .hasMessage("The limit is 100,000,000 nodes times periods, and this would be 100,100,000.");
    }

    @Test
    void aFormulaThatIsOnlyANumberKeepsItAsAnotherKind() {
        Model changed = apply(
                model, set(model, "Share", Field.FORMULA, " -4.5 "), new Edit.ChangeKind(id("Share"), NodeKind.NUMBER));
        assertThat(named(changed, "Share").get(Field.VALUE)).isEqualTo(-4.5);
    }

    @Test
    void unlinkingSaysWhetherThereIsAReferenceOrNoLinkAtAll() {
        assertRefused(new Edit.Unlink(id("A1"), id("Share")), "[Share] refers to [A1]");
        assertRefused(new Edit.Unlink(id("Before"), id("Share")), "[Before] is not linked to [Share]");
    }

    private long id(String name) {
        return named(model, name).id();
    }

    private void assertRefused(Edit edit, String words) {
        assertThatThrownBy(() -> apply(model, edit)).hasMessageContaining(words);
    }

    /** Every edit that a test makes is also undone. */
    private static Model apply(Model before, Edit... edits) {
        TranslatedEdit translated = EditTranslator.translate(before, List.of(edits));
        assertThat(before.apply(translated.changes())).isEqualTo(translated.model());
        assertThat(translated.model().apply(Change.inverseOf(translated.changes())))
                .isEqualTo(before);
        return translated.model();
    }
}
