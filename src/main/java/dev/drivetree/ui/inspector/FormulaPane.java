package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import dev.drivetree.engine.display.Tabular;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.formula.Expression;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Position;
import dev.drivetree.ui.canvas.FreeSpots;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.widget.FormulaWidget;
import dev.drivetree.ui.widget.FormulaWidget.Diagnostic;
import dev.drivetree.ui.widget.FormulaWidget.DraftEntry;
import dev.drivetree.ui.widget.FormulaWidget.FormulaEntry;
import dev.drivetree.ui.widget.FormulaWidget.Option;
import dev.drivetree.ui.workbench.DraftResults;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.FormulaEdits;
import dev.drivetree.ui.workbench.NodeSearch;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.Workbench;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The formula editor. What is being typed is a draft: it is tried on a copy, and stored only when applied. */
public final class FormulaPane extends Div {
    private static final int MOST_OPTIONS = 50;

    private final transient Workbench workbench;
    private final transient DraftResults draftResults;
    private final transient FormulaPreview preview;
    private final transient Field<String> field;
    private final transient Storing storing;
    private final H2 heading = Html.heading("");
    private final FormulaWidget editor = new FormulaWidget();
    /** By the editor's key. One outlasts the selection where its edit was refused. */
    private final transient Map<String, Draft> drafts = new HashMap<>();

    private transient @Nullable Node node;
    private transient @Nullable FormulaEntry loaded;

    private record Draft(long node, EditContext since, String text) {}

    /** The edits that a text comes to, for a node as it was when the typing began. */
    public interface Storing {
        List<Edit> edits(EditContext since, Node node, String text);
    }

    public FormulaPane(Workbench workbench, FormulaPreview preview) {
        this(workbench, preview, FormulaEdits::of);
    }

    public FormulaPane(Workbench workbench, FormulaPreview preview, Storing storing) {
        this(workbench, preview, Field.FORMULA, storing);
    }

    /** @param field the node's formula or its actuals */
    FormulaPane(Workbench workbench, FormulaPreview preview, Field<String> field) {
        this(workbench, preview, field, (since, node, text) -> List.of(new Edit.SetField<>(node.id(), field, text)));
    }

    private FormulaPane(Workbench workbench, FormulaPreview preview, Field<String> field, Storing storing) {
        this.storing = storing;
        this.field = field;
        this.workbench = workbench;
        this.preview = preview;
        this.draftResults = new DraftResults(workbench.results());
        if (isActuals()) {
            editor.setLabel("Actuals");
        } else {
            add(heading);
        }
        add(editor);
        editor.onDraft(this::type);
        editor.onDiscard(this::forget);
        editor.onApply(this::apply);
        editor.onCreate(this::create);
        editor.completeWith(
                prefix -> NodeSearch.matching(workbench.model(), prefix)
                        .limit(MOST_OPTIONS)
                        .map(match -> new Option(
                                match.name(),
                                workbench
                                        .results()
                                        .shown()
                                        .valueText(
                                                workbench.focus().address(match),
                                                workbench.focus().period())))
                        .toList(),
                this::columnsLike,
                prefix -> DimensionOptions.like(prefix, workbench.model().dimensions())
                        .limit(MOST_OPTIONS)
                        .toList());
    }

    /** Of the arrays and tables that a formula reads, those that start so first. */
    private List<Option> columnsLike(String formula, String prefix) {
        String wanted = Names.key(prefix);
        Map<String, Option> options = new LinkedHashMap<>();
        for (Expression.Reference reference : FormulaText.references(formula)) {
            workbench
                    .model()
                    .node(reference.name())
                    .ifPresent(source -> Tabular.columnNames(workbench
                                    .results()
                                    .shown()
                                    .sample(
                                            source,
                                            workbench.focus().items(),
                                            workbench.focus().period()))
                            .stream()
                            .filter(column -> Names.key(column).contains(wanted))
                            .forEach(column ->
                                    options.putIfAbsent(column, new Option(column, "column of " + source.name()))));
        }
        return options.values().stream()
                .sorted(Comparator.comparing(option -> !Names.key(option.name()).startsWith(wanted)))
                .limit(MOST_OPTIONS)
                .toList();
    }

    public void show(Node current) {
        node = current;
        FormulaEntry stored = new FormulaEntry(keyOf(current), current.get(field));
        if (!stored.equals(loaded)) {
            loaded = stored;
            editor.load(stored);
        }
        editor.setReadOnly(!mayChange(current));
        evaluate(current);
    }

    public void leave() {
        Draft draft = loaded == null ? null : drafts.get(loaded.key());
        if (draft != null
                && node != null
                && workbench.model().node(draft.node()).isEmpty()) {
            Toasts.error(node.label() + " was deleted while you were editing it. You had typed: " + draft.text());
        }
        node = null;
        loaded = null;
        draftResults.drop();
        preview.setStale(false);
    }

    public void focus() {
        editor.focus();
    }

    private void type(DraftEntry typed) {
        if (node != null && typed.key().equals(keyOf(node))) {
            // Refused here if it is too long or cannot be stored, or else every refresh would trip over it.
            field.check(typed.text());
            Draft earlier = drafts.get(typed.key());
            drafts.put(
                    typed.key(),
                    new Draft(
                            node.id(),
                            earlier == null ? contextOf(node, typed.base()) : earlier.since(),
                            typed.text()));
            if (typed.text().equals(node.get(field))) {
                drafts.remove(typed.key());
            }
            workbench.focus().setTyping(drafts.containsKey(typed.key()));
            evaluate(node);
        }
    }

    private EditContext contextOf(Node formula, String base) {
        if (!formula.schema().contains(field)) {
            return workbench.editContext();
        }
        Edit back = new Edit.SetField<>(formula.id(), field, base);
        return new EditContext(
                EditTranslator.translate(workbench.editContext().model(), List.of(back))
                        .model(),
                workbench.layer());
    }

    private void forget(String key) {
        drafts.remove(key);
        draftResults.drop();
        workbench.focus().setTyping(false);
        Optional.ofNullable(node).ifPresent(this::evaluate);
    }

    /** The editor reports a draft before it applies it, so without one there is nothing new to store. */
    private void apply(FormulaEntry typed) {
        Draft draft = drafts.get(typed.key());
        if (draft != null) {
            workbench.enter(draft.since(), edits(draft, typed.text()), () -> {
                editor.settle(typed);
                forget(typed.key());
            });
        }
    }

    private void evaluate(Node current) {
        Draft draft = drafts.get(keyOf(current));
        String text = draft == null ? current.get(field) : draft.text();
        heading.setText((FormulaText.isPython(text) ? "Python" : "Formula")
                + (workbench.focus().address(current).items().isEmpty() ? "" : " · for every item"));
        // Half a formula is no mistake yet, so the last preview stays, dimmed.
        boolean unfinished = draft != null && FormulaText.isUnfinished(text);
        preview.setStale(unfinished);
        List<Diagnostic> diagnostics = List.of();
        if (unfinished && !preview.isOf(current)) {
            preview.show(current, workbench.results().shown());
        }
        if (!unfinished) {
            Results previewed = draft == null
                    ? workbench.results().shown()
                    : draftResults.of(edits(draft, text).stream()
                            .map(edit -> new Edit.Seen(draft.since().model(), edit, true))
                            .toArray(Edit[]::new));
            preview.show(current, previewed);
            // After a teammate's rename, the places in the text that was tried are not those on the screen.
            Node tried = previewed.node(current.address());
            if (!text.isBlank() && tried.get(field).equals(text)) {
                diagnostics = new FormulaDiagnostics(
                                previewed,
                                isActuals() ? ErrorValue.Text.ACTUALS : ErrorValue.Text.FORMULA,
                                mayChange(current))
                        .of(tried);
            }
        }
        editor.underline(text, diagnostics);
    }

    private List<Edit> edits(Draft draft, String text) {
        return storing.edits(
                draft.since(), draft.since().model().node(draft.node()).orElseThrow(), text);
    }

    private boolean isActuals() {
        return field.equals(Field.ACTUALS);
    }

    /** No scenario can override actuals, so they are changed on Baseline. */
    private boolean mayChange(Node current) {
        return workbench.mayChange(current, workbench.layer()) && (!isActuals() || workbench.layer() == Layer.BASELINE);
    }

    /** A new number beside this node, so that the formula can be written first and its inputs after. */
    private void create(String name) {
        if (node != null) {
            Position spot = new FreeSpots(workbench.model(), node.page())
                    .takeLeftOf(node.position().orElse(Position.ORIGIN));
            Fields fields = Fields.named(name).with(Field.PAGE, node.page()).with(Field.POSITION, Optional.of(spot));
            Node created = new Node(0, NodeKind.NUMBER, fields);
            workbench.edit(new Edit.Add(created));
            Toasts.info("Added " + created.label()
                    + (workbench.layer() == Layer.BASELINE
                            ? " as a number. Select it to give it a value."
                            : " to the whole model. Give it a value on Baseline."));
        }
    }

    private String keyOf(Node formula) {
        return workbench.session().person().id() + "/" + workbench.id() + "/" + workbench.layer() + "/" + formula.id()
                + (isActuals() ? "/actuals" : "");
    }
}
