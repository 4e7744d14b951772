package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.HasHelper;
import com.vaadin.flow.component.HasValidation;
import dev.drivetree.model.Layer;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.workbench.Adjustments;
import dev.drivetree.ui.workbench.CellEntry;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Ties input fields to one node in one scenario, for the picked items. A field that is being typed in is left alone, whatever others do to
 * it, and a refused entry stays in its field with the reason.
 */
final class NodeForm {
    private static final String TYPED = "String(event.target.value)";

    private final Workbench workbench;
    private final long layer;
    private final ResultAddress address;
    private final boolean hasCells;
    private final List<Consumer<Node>> refreshers = new ArrayList<>();
    private Node node;

    NodeForm(Workbench workbench, Node node) {
        this.workbench = workbench;
        this.layer = workbench.layer();
        this.node = node;
        this.address = workbench.focus().address(node);
        this.hasCells = hasCellsNow(node);
    }

    Workbench workbench() {
        return workbench;
    }

    Node node() {
        return node;
    }

    boolean isFor(Node other) {
        return node.id() == other.id()
                && Adjustments.typedAs(node) == Adjustments.typedAs(other)
                && layer == workbench.layer()
                && address.equals(workbench.focus().address(other))
                && hasCells == hasCellsNow(other);
    }

    /** The cell, the subtotal or the total that its values are of. */
    ResultAddress address() {
        return address;
    }

    /** Whether the node has dimensions. */
    boolean hasCells() {
        return hasCells;
    }

    /** The edits that typing at its address comes to.  */
    List<Edit> typed(int period, String text) {
        Results results = workbench.results().of(layer);
        return new CellEntry(new EditContext(results.model(), layer), results, address, workbench.locale())
                .typed(period, text)
                .edits();
    }

    private boolean hasCellsNow(Node current) {
        return !workbench.results().shown().shape(current.id()).isSingle();
    }

    /** Whether to offer what no scenario can override. */
    boolean changesTheModel() {
        return layer == Layer.BASELINE && workbench.isAtLeast(Role.EDITOR);
    }

    void refresh(Node current) {
        node = current;
        refreshers.forEach(refresher -> refresher.accept(current));
    }

    void onRefresh(Consumer<Node> refresher) {
        refreshers.add(refresher);
    }

    <V> List<Edit> set(Field<V> field, V value) {
        return List.of(new Edit.SetField<>(node.id(), field, value));
    }

    <V, C extends AbstractField<?, V> & HasValidation> C bind(C input, Field<V> field) {
        return bind(input, current -> current.get(field), value -> set(field, value));
    }

    /** For a field that is part of the model itself. */
    <V, C extends AbstractField<?, V> & HasValidation> C bind(
            C input, Function<Node, V> stored, Function<V, List<Edit>> edits) {
        onRefresh(current -> input.setReadOnly(!workbench.isAtLeast(Role.EDITOR)));
        return new Binding<>(input, stored, edits).input;
    }

    /** For a field that changes results but that no scenario can override, so that it is never mistaken for one. */
    <V, C extends AbstractField<?, V> & HasValidation & HasHelper> C bindOnBaseline(
            C input, Function<Node, V> stored, Function<V, List<Edit>> edits) {
        if (layer == Layer.BASELINE) {
            return bind(input, stored, edits);
        }
        input.setHelperText("The same in every scenario. It is changed on Baseline.");
        input.setReadOnly(true);
        return new Binding<>(input, stored, edits).input;
    }

    /** For a field that a scenario can override. */
    <V, C extends AbstractField<?, V> & HasValidation> C bindValue(
            C input, Function<Node, V> stored, Function<V, List<Edit>> edits) {
        onRefresh(current -> input.setReadOnly(!workbench.mayChange(current, layer)));
        return new Binding<>(input, stored, edits).input;
    }

    private final class Binding<V, C extends AbstractField<?, V> & HasValidation> {
        private final C input;
        private final Function<Node, V> stored;
        private final Function<V, List<Edit>> edits;
        /** Set from the first keystroke until the entry is stored or given up. */
        private @Nullable EditContext typingSince;

        private String typed = "";
        private boolean unsettled;

        Binding(C input, Function<Node, V> stored, Function<V, List<Edit>> edits) {
            this.input = input;
            this.stored = stored;
            this.edits = edits;
            input.setManualValidation(true);
            input.setValue(stored.apply(node));
            onRefresh(current -> {
                if (typingSince == null && !unsettled) {
                    input.setValue(stored.apply(current));
                }
            });
            input.getElement()
                    .addEventListener(
                            "input", keystroke -> type(keystroke.getEventData().getString(TYPED)))
                    .addEventData(TYPED);
            input.getElement().addEventListener("focusout", left -> {
                if (!unsettled) {
                    settle();
                }
            });
            input.addValueChangeListener(change -> {
                if (change.isFromClient()) {
                    submit(change.getValue());
                }
            });
            input.addDetachListener(detach -> {
                if (!detach.getUI().isClosing()) {
                    warnOfUnsavedText();
                }
            });
        }

        /** A click on another card, or a teammate's edit, can take a field away with its text unsaved. */
        private void warnOfUnsavedText() {
            if (input.isInvalid()) {
                Toasts.error(node.label() + " was not changed. " + input.getErrorMessage());
            } else if (typingSince != null && !unsettled) {
                Toasts.error(
                        node.label() + " was changed or deleted while you were editing it. You had typed: " + typed);
            }
        }

        private void type(String text) {
            typed = text;
            if (typingSince == null) {
                typingSince = workbench.editContext();
                workbench.focus().setTyping(true);
            }
        }

        private void submit(V value) {
            unsettled = true;
            try {
                workbench.enter(
                        typingSince == null ? workbench.editContext() : typingSince, edits.apply(value), this::settle);
            } catch (ModelException refusal) {
                input.setErrorMessage(refusal.getMessage());
                input.setInvalid(true);
                input.getElement().callJsFunction("focus");
            }
        }

        private void settle() {
            if (typingSince != null) {
                workbench.focus().setTyping(false);
            }
            typingSince = null;
            unsettled = false;
            input.setValue(stored.apply(node));
            input.setInvalid(false);
        }
    }
}
