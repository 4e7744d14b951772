package dev.drivetree.ui.calculator;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.script.CalculationMessage;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.script.Calculation;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.widget.FormulaWidget;
import dev.drivetree.ui.widget.FormulaWidget.Diagnostic;
import dev.drivetree.ui.widget.FormulaWidget.DraftEntry;
import dev.drivetree.ui.widget.FormulaWidget.FormulaEntry;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.Workbench;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The selected calculation. Like a formula, its expression is a draft until Enter, or a click elsewhere, applies it. */
final class ExpressionPane extends Div {
    private final transient Calculations calculations;
    private final transient Runnable onDraft;
    private final TextField name = new TextField("Column name");
    private final FormulaWidget editor = FormulaWidget.forExpressions();
    private final AttributeList attributes;
    /** By the editor's key. */
    private final transient Map<String, DraftEntry> drafts = new HashMap<>();

    private transient @Nullable FormulaEntry loaded;
    private String shownName = "";

    ExpressionPane(Calculations calculations, Runnable onDraft) {
        this.calculations = calculations;
        this.onDraft = onDraft;
        this.attributes = new AttributeList(calculations);
        setClassName("dt-expression");
        name.setAutoselect(true);
        name.setManualValidation(true);
        name.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                rename(change.getValue());
            }
        });
        name.addKeyDownListener(Key.ENTER, pressed -> editor.focus());
        editor.onDraft(draft -> {
            Field.TEXT.check(draft.text());
            drafts.put(draft.key(), draft);
            onDraft.run();
        });
        editor.onDiscard(key -> {
            drafts.remove(key);
            onDraft.run();
        });
        editor.onApply(this::apply);
        add(Html.div("dt-expression-name", name, attributes), editor);
    }

    void focusName() {
        name.focus();
    }

    /** What is being typed, as an edit. */
    Optional<Edit> draft() {
        return calculations
                .selected()
                .flatMap(calculation -> Optional.ofNullable(drafts.get(keyOf(calculation.name())))
                        .map(draft -> calculations.withExpression(calculation.name(), draft.text())));
    }

    void show(Calculation calculation, List<CalculationMessage> remarks) {
        FormulaEntry stored = new FormulaEntry(keyOf(calculation.name()), calculation.expression());
        if (!stored.equals(loaded)) {
            loaded = stored;
            editor.load(stored);
        }
        if (!shownName.equals(calculation.name())) {
            shownName = calculation.name();
            name.setValue(shownName);
            name.setInvalid(false);
        }
        name.setReadOnly(!calculations.isEditable());
        editor.setReadOnly(!calculations.isEditable());
        editor.offer(Snippets.of(calculations));
        attributes.show(calculation);
        String text = Optional.ofNullable(drafts.get(stored.key()))
                .map(DraftEntry::text)
                .orElse(stored.text());
        setClassName(
                "dt-only-warned",
                remarks.stream()
                        .noneMatch(remark -> remark.failed() && remark.about().equals(calculation.name())));
        editor.underline(
                text,
                remarks.stream()
                        .filter(remark -> remark.about().equals(calculation.name()) && !text.isBlank())
                        .map(remark -> new Diagnostic(
                                0, remark.failed() ? text.length() : 0, Wording.sentence(remark.text()), null, null))
                        .toList());
    }

    private void rename(String typed) {
        try {
            calculations.rename(shownName, typed);
            name.setInvalid(false);
        } catch (ModelException refusal) {
            name.setErrorMessage(refusal.getMessage());
            name.setInvalid(true);
        }
    }

    private void apply(FormulaEntry typed) {
        DraftEntry draft = drafts.get(typed.key());
        String of =
                typed.key().substring(Math.min(typed.key().length(), keyOf("").length()));
        if (draft == null) {
            return;
        }
        if (calculations.named(of).isEmpty()) {
            throw new ModelException(
                    of + " was renamed or removed while you were editing it. You had typed: " + typed.text());
        }
        // Only a change to this very expression counts as crossing it.
        Workbench workbench = calculations.workbench();
        Model seen = EditTranslator.translate(workbench.model(), List.of(calculations.withExpression(of, draft.base())))
                .model();
        workbench.enter(
                new EditContext(seen, Layer.BASELINE), List.of(calculations.withExpression(of, typed.text())), () -> {
                    editor.settle(typed);
                    drafts.remove(typed.key());
                    onDraft.run();
                });
    }

    private String keyOf(String calculation) {
        Workbench workbench = calculations.workbench();
        return workbench.session().person().id() + "/" + workbench.id() + "/"
                + calculations.node().id() + "/" + calculation;
    }
}
