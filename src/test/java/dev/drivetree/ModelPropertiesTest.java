package dev.drivetree;

import static dev.drivetree.testing.Models.results;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Change;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.Page;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.edit.TranslatedEdit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.model.layout.AutoLayout;
import dev.drivetree.model.link.Links;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.RandomEdits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What must hold after any edits at all. */
class ModelPropertiesTest {
    private static final String SEED = "2027";
    private static final int EDITS = 60;

    @Property(seed = SEED, tries = 600)
    void recomputingEqualsEvaluatingFromScratch(@ForAll long seed) {
        RandomEdits edits = edits(seed);
        Model model = Models.model(4);
        Evaluation evaluation = Evaluation.of(model);
        List<Change> waiting = new ArrayList<>();
        for (int count = 0; count < EDITS; count++) {
            TranslatedEdit translated = edits.applyOne(model);
            model = translated.model();
            waiting.addAll(translated.changes());
            // Some edits are evaluated together, as when they queue up behind a slow one.
            if (count % 5 != 0) {
                evaluation = evaluation.after(model, waiting);
                waiting.clear();
                Evaluation fresh = Evaluation.of(model);
                assertThat(results(evaluation)).as(translated.summary()).isEqualTo(results(fresh));
                for (Node node : model.nodes()) {
                    assertThat(evaluation.problems(node)).isEqualTo(fresh.problems(node));
                }
            }
        }
    }

    @Property(seed = SEED, tries = 400)
    void undoingRestoresTheModelAndItsResultsAtEveryStep(@ForAll long seed) {
        RandomEdits edits = edits(seed);
        List<TranslatedEdit> history = new ArrayList<>(List.of(new TranslatedEdit(Models.model(4), List.of(), "")));
        for (int count = 0; count < EDITS; count++) {
            history.add(edits.applyOne(history.get(count).model()));
        }
        Evaluation evaluation = Evaluation.of(history.get(EDITS).model());
        for (int step = EDITS; step > 0; step--) {
            List<Change> undo = Change.inverseOf(history.get(step).changes());
            evaluation = evaluation.after(evaluation.model().apply(undo), undo);
            assertThat(evaluation.model()).isEqualTo(history.get(step - 1).model());
            assertThat(results(evaluation)).isEqualTo(results(Evaluation.of(evaluation.model())));
        }
    }

    @Property(seed = SEED, tries = 400)
    void aModelSurvivesExportAndImport(@ForAll long seed) {
        Model model = edits(seed).model(EDITS);

        Model imported = Models.fromFile(ModelFile.write(model));

        assertThat(ModelFile.write(imported)).isEqualTo(ModelFile.write(model));
        assertThat(results(Evaluation.of(imported))).isEqualTo(results(Evaluation.of(model)));
        for (Node node : model.nodes()) {
            // Only ids may differ, so nothing can be lost by both the writer and the reader.
            Node twin = Models.named(imported, node.name());
            assertThat(twin.copy(node.id(), twin.fields())
                            .with(Field.PAGE, node.page())
                            .uniform())
                    .isEqualTo(node.uniform());
            assertThat(typedCells(twin, imported)).isEqualTo(typedCells(node, model));
            assertThat(imported.require(twin.page()).label())
                    .isEqualTo(model.require(node.page()).label());
        }
        for (Scenario scenario : model.layers().scenarios()) {
            long twin = imported.layers().scenarioNamed(model.layers().nameOf(scenario.id()));
            assertThat(results(Evaluation.of(imported.resolved(twin))))
                    .isEqualTo(results(Evaluation.of(model.resolved(scenario.id()))));
        }
        assertThat(imported.notes()).hasSameSizeAs(model.notes());
    }

    @Property(seed = SEED, tries = 400)
    void layoutChangesNoResult(@ForAll long seed) {
        Model model = edits(seed).model(EDITS);

        Model arranged = AutoLayout.complete(model);
        assertThat(results(Evaluation.of(arranged))).isEqualTo(results(Evaluation.of(model)));
        for (Page page : model.pages()) {
            arranged = EditTranslator.translate(arranged, List.of(AutoLayout.tidy(arranged, page.id())))
                    .model();
        }
        assertThat(results(Evaluation.of(arranged))).isEqualTo(results(Evaluation.of(model)));
    }

    @Property(seed = SEED, tries = 200)
    void linksThatFollowEditsEqualLinksReadAfresh(@ForAll long seed) {
        RandomEdits edits = edits(seed);
        Model model = Models.model(4);
        Links links = Links.of(model);
        for (int count = 0; count < EDITS; count++) {
            model = edits.applyOne(model).model();
            links = links.after(model);
            Links fresh = Links.of(model);
            for (Node node : model.nodes()) {
                assertThat(links.into(node)).isEqualTo(fresh.into(node));
            }
        }
    }

    @Property(seed = SEED, tries = 400)
    void aScenarioDerivedFromBaselineEqualsOneEvaluatedAlone(@ForAll long seed) {
        Model model = edits(seed).model(EDITS);
        Evaluation baseline = Evaluation.of(model);

        for (Layer layer : model.layers().all()) {
            Model resolved = model.resolved(layer.id());
            assertThat(results(baseline.after(resolved))).isEqualTo(results(Evaluation.of(resolved)));
        }
    }

    @Property(seed = SEED, tries = 400)
    void restoringGivesBackEverythingButTheScenarios(@ForAll long seed) {
        RandomEdits edits = edits(seed);
        Model earlier = edits.model(EDITS / 2);
        Model later = earlier;
        for (int count = 0; count < EDITS / 2; count++) {
            later = edits.applyOne(later).model();
        }

        Model restored = EditTranslator.translate(later, List.of(new Edit.Restore(earlier, "it")))
                .model();

        assertThat(restored.withOnly(layer -> false)).isEqualTo(earlier.withOnly(layer -> false));
        assertThat(restored.layers().all())
                .containsExactlyElementsOf(later.layers().all());
    }

    /** Every other model has dimensions. */
    private static RandomEdits edits(long seed) {
        return new RandomEdits(seed, seed % 2 == 0);
    }

    private static Map<String, Fields> typedCells(Node node, Model model) {
        return node.typedCells().all().stream()
                .collect(Collectors.toMap(
                        cell -> model.dimensions().written(cell.at()),
                        cell -> cell.fields().only(List.of(Field.VALUE, Field.VALUES))));
    }
}
