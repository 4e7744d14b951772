package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Adjustments;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.KindLabels;
import dev.drivetree.ui.workbench.Workbench;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything about one node. Its fields are made anew for each node, so that a late entry still finds its own. */
final class NodePane extends Div {
    private final transient Workbench workbench;
    private final Div title = Html.div("dt-node-title");
    private final Div input = Html.div("dt-node-input");
    private final Div breakdown = new Div();
    private final Div dateColumn = Html.div("dt-form");
    private final Details details = new Details("Description, unit and format");
    private final FormulaPane formula;
    private final PreviewPane preview;
    private final TypedOverList typedOver;
    private final ActualsPane actuals;
    private final Div warnings = Html.div("dt-node-warnings");
    private final Neighbours neighbours;
    private final OverrideNote override;
    private final CommentPane comments;
    private final QuestionLinks questions;
    private transient @Nullable NodeForm form;
    private transient Runnable focusName = () -> {};
    private transient Runnable focusValue = () -> {};

    NodePane(Workbench workbench) {
        this.workbench = workbench;
        this.preview =
                new PreviewPane(workbench.results(), workbench.focus(), new ScriptPane(workbench.session()::python));
        this.formula = new FormulaPane(workbench, preview);
        this.neighbours = new Neighbours(workbench);
        this.override = new OverrideNote(workbench);
        this.comments = new CommentPane(workbench);
        this.questions = new QuestionLinks(workbench);
        this.typedOver = new TypedOverList(workbench);
        this.actuals = new ActualsPane(workbench);
        details.addOpenedChangeListener(
                change -> Optional.ofNullable(form).ifPresent(fields -> fields.refresh(fields.node())));
        add(
                title,
                override,
                input,
                formula,
                warnings,
                typedOver,
                preview,
                breakdown,
                dateColumn,
                questions,
                neighbours,
                details,
                actuals,
                comments);
    }

    void show(Node node) {
        if (form == null || !form.isFor(node)) {
            form = build(node);
        }
        form.refresh(node);
        Panes.show(formula, node.kind() == NodeKind.FORMULA);
        if (node.kind() == NodeKind.FORMULA) {
            formula.show(node);
        } else {
            formula.leave();
            preview.show(node, workbench.results().shown());
        }
        questions.setVisible(!node.isInput()
                && DoubleStream.of(workbench
                                .results()
                                .shown()
                                .values(form.address())
                                .cells())
                        .anyMatch(Double::isFinite));
        showWarnings(node);
        typedOver.show(node);
        actuals.show(node);
        override.show(node);
        neighbours.show(node);
        comments.show(node);
        if (workbench.focus().request() == Focus.Request.EDIT_NAME) {
            focusName.run();
        } else if (workbench.focus().request() == Focus.Request.EDIT_VALUE) {
            focusValue.run();
        }
    }

    void leave() {
        form = null;
        formula.leave();
        actuals.leave();
        title.removeAll();
        input.removeAll();
        dateColumn.removeAll();
        breakdown.removeAll();
        details.removeAll();
    }

    /** Those about a formula stand under its editor. */
    private void showWarnings(Node node) {
        warnings.removeAll();
        if (node.kind() != NodeKind.FORMULA) {
            workbench.results().shown().warnings(node).stream()
                    .filter(warning -> warning.origin().text() != ErrorValue.Text.ACTUALS)
                    .forEach(warning -> warnings.add(new Paragraph("⚠ " + Wording.sentence(warning.cause()))));
        }
    }

    private NodeForm build(Node node) {
        leave();
        NodeForm fields = new NodeForm(workbench, node);
        TextField name = fields.bind(new TextField(), Field.NAME);
        name.setAriaLabel("Name");
        name.setAutoselect(true);
        Span subtitle = Html.span("dt-hint", "");
        fields.onRefresh(current -> subtitle.setText(subtitle(current)));
        title.add(name, subtitle);
        focusName = name::focus;
        focusValue = switch (Adjustments.typedAs(node)) {
            case NUMBER -> InputFields.number(fields, input);
            case SERIES -> SeriesEditor.addTo(fields, input);
            case PRIOR -> InputFields.prior(fields, input);
            case FORMULA -> formula::focus;
            case CALCULATOR -> CalculatorFields.addTo(fields, input);
            case LIBRARY -> LibraryFields.addTo(fields, input);
            case DATASOURCE -> DatasourceFields.addTo(fields, input);
        };
        if (Adjustments.typedAs(node) == NodeKind.FORMULA || Libraries.concern(node)) {
            dateColumn.add(DateColumnField.ofResult(fields));
        }
        breakdown.add(new BreakdownPane(fields));
        details.add(new DetailFields(fields, details::isOpened));
        return fields;
    }

    private String subtitle(Node node) {
        return Stream.of(
                        FormulaText.isPython(node.get(Field.FORMULA))
                                ? KindLabels.PYTHON
                                : workbench
                                        .libraries()
                                        .find(node.get(Field.NODE_ID))
                                        .map(offer -> offer.type().name() + " · "
                                                + offer.library().name())
                                        .orElse(KindLabels.label(Adjustments.typedAs(node))),
                        workbench.results().shown().itemsText(node.address()),
                        node.get(Field.UNIT),
                        node.get(Field.PUBLISH) ? "published" : "")
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
