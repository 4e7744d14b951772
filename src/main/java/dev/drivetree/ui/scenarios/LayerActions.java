package dev.drivetree.ui.scenarios;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.engine.rollup.InferredCells;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.ui.analyse.QuestionKind;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.share.Audiences;
import dev.drivetree.ui.share.LayerDialog;
import dev.drivetree.ui.share.LayerNotice;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the current scenario or study is, and the buttons that act on it. */
final class LayerActions extends Div {
    private final transient Workbench workbench;
    private final Span about = Html.span("dt-hint", "");
    private final NativeButton edit = Buttons.plain("Edit", this::edit);
    private final NativeButton apply = Buttons.plain("Apply to parent", this::askToApply);
    private final NativeButton reset = Buttons.plain("Reset all", this::resetAll);
    private final NativeButton delete = Buttons.danger("Delete", this::askToDelete);
    private final NativeButton analyse = Buttons.plain("", this::analyse);
    private final Div buttons;

    LayerActions(Workbench workbench) {
        this.workbench = workbench;
        NativeButton inherit = Buttons.plain("Inherit", () -> LayerDialog.newScenario(workbench, workbench.layer()));
        inherit.setTitle("A new scenario that follows this one, apart from its own changes");
        NativeButton copy = Buttons.plain("Clone", this::copy);
        copy.setTitle("A separate copy, which does not follow this one");
        buttons = Html.div("dt-buttons", inherit, copy, edit, apply, reset, delete);
        setClassName("dt-layer-actions");
        add(about, buttons, analyse);
    }

    void refresh() {
        Layer layer = layers().find(workbench.layer()).orElse(null);
        buttons.setVisible(layer != null && workbench.isAtLeast(Role.PLANNER));
        analyse.setVisible(layer != null);
        analyse.setText(layer instanceof Scenario ? "Why does it differ?" : "Run this study");
        if (layer == null) {
            about.setText("A scenario holds only what differs from its parent, and is private until you share it.");
            return;
        }
        boolean manages = Audiences.isOwn(workbench, layer) || workbench.isAtLeast(Role.OWNER);
        boolean differs = !workbench.model().overridesIn(layer.id()).isEmpty()
                || layer.start().isPresent()
                || layer.actualsUntil().isPresent();
        edit.setVisible(manages);
        delete.setVisible(manages);
        reset.setVisible(differs);
        apply.setVisible(differs
                && layer instanceof Scenario
                && (layers().parentOf(layer).isPresent() || workbench.isAtLeast(Role.EDITOR)));
        about.setText((layers().nameOf(layer.id()) + ". " + layer.get(Field.DESCRIPTION) + "\n" + inheritance(layer)
                        + layer.start()
                                .map(start -> " Starts on " + start.toLocalDate() + ".")
                                .orElse("")
                        + actuals(layer).map(text -> " " + text + ".").orElse(""))
                .strip());
    }

    private static Optional<String> actuals(Layer layer) {
        return layer.actualsUntil()
                .map(last -> last.day().map(day -> "Actuals until " + day).orElse("No actuals: the plan alone"));
    }

    private String inheritance(Layer layer) {
        if (!(layer instanceof Scenario)) {
            return "Its changes apply to every scenario in it.";
        }
        return layers().hasLostParent(layer)
                ? LayerNotice.LOST_PARENT
                : "Inherits from " + parentName(layer)
                        + layers().studyOf(layer)
                                .map(study -> ", in " + study.label())
                                .orElse("") + ".";
    }

    private void analyse() {
        (current() instanceof Scenario ? QuestionKind.VARIANCE : QuestionKind.STUDY).open(workbench);
    }

    private void edit() {
        LayerDialog.edit(workbench, current());
    }

    private void copy() {
        String name = LayerDialog.freeName(current().get(Field.NAME), workbench);
        workbench.showLayer(workbench
                .edit(new Edit.CopyLayer(workbench.layer(), name))
                .added()
                .get(0));
    }

    private void resetAll() {
        long id = workbench.layer();
        workbench.edit(Stream.<Edit>concat(
                        workbench.model().overridesIn(id).stream()
                                .map(override -> new Edit.SetOverride(id, override.address(), Optional.empty())),
                        Stream.of(
                                new Edit.SetField<>(id, Field.START, Optional.empty()),
                                new Edit.SetField<>(id, Field.ACTUALS_UNTIL, Optional.empty())))
                .toArray(Edit[]::new));
    }

    private void askToApply() {
        Layer layer = current();
        List<NodeOverride> confirmed = workbench.model().overridesIn(layer.id());
        Stream<String> nodes = confirmed.stream()
                .map(override -> workbench
                                .model()
                                .result(override.address())
                                .orElseThrow()
                                .label() + ": " + Field.OVERRIDE.show(override.replacement()));
        String changes = Stream.of(
                        nodes,
                        layer.start().map(start -> "Start: " + start.toLocalDate()).stream(),
                        actuals(layer).stream())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
        Edit apply = new Edit.Deferred(now -> {
            if (!now.overridesIn(layer.id()).equals(confirmed)
                    || !now.layers().require(layer.id()).equals(layer)) {
                throw new ModelException("The scenario has changed since this list was made. Cancel, and look again.");
            }
            return new Edit.ApplyToParent(layer.id(), InferredCells::new);
        });
        Paragraph effect =
                new Paragraph("These changes will move there, for everyone who sees " + parentName(layer) + ".");
        new FormDialog("Apply to " + parentName(layer) + "?", effect, Html.span("dt-code", changes))
                .open("Apply", () -> workbench.edit(apply));
    }

    private void askToDelete() {
        Layer layer = current();
        String descendants = layers().scenarios().stream()
                .filter(other ->
                        other.id() != layer.id() && layers().chain(other.id()).contains(layer))
                .map(other -> layers().nameOf(other.id()))
                .collect(Collectors.joining(", "));
        String consequence =
                descendants.isEmpty() ? "" : "These will stay, but no longer inherit through it: " + descendants + ". ";
        new FormDialog("Delete " + layer.label() + "?", new Paragraph(consequence + "Undo brings it back."))
                .confirm("Delete", () -> workbench.edit(new Edit.Delete(Set.of(layer.id()))));
    }

    private String parentName(Layer layer) {
        return layers().nameOf(layers().parentOf(layer).map(Scenario::id).orElse(Layer.BASELINE));
    }

    private Layer current() {
        return layers().require(workbench.layer());
    }

    private Layers layers() {
        return workbench.model().layers();
    }
}
