package dev.drivetree.ui.workbench;

import com.vaadin.flow.component.combobox.ComboBox;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import java.util.function.Consumer;

/** A box that finds a node by part of its name. Its items are names, so that an edit elsewhere leaves it alone. */
public final class NodePicker extends ComboBox<String> {
    private final transient Workbench workbench;

    public NodePicker(Workbench workbench) {
        this.workbench = workbench;
        setItems(query -> NodeSearch.names(workbench.model(), query));
        addFocusListener(focus -> getDataProvider().refreshAll());
    }

    /** Hands over each choice and empties itself. Enter on part of a name takes the best match. */
    public void onPick(Consumer<Node> handler) {
        addValueChangeListener(change -> {
            if (change.isFromClient() && change.getValue() != null) {
                pick(change.getValue(), handler);
            }
        });
        addCustomValueSetListener(typed -> pick(typed.getDetail(), handler));
    }

    /** Keeps each choice. Part of a name takes the best match, and a name that no node has is refused. */
    public void onChoice(Runnable handler) {
        addValueChangeListener(change -> {
            if (change.isFromClient()) {
                handler.run();
            }
        });
        addCustomValueSetListener(typed -> {
            String before = getValue();
            // Only a new value takes the place of the typed text.
            clear();
            setValue(before);
            setValue(bestMatch(typed.getDetail()).name());
            handler.run();
        });
    }

    private void pick(String text, Consumer<Node> handler) {
        clear();
        getElement().executeJs("this.value = ''");
        handler.accept(bestMatch(text));
    }

    private Node bestMatch(String text) {
        return NodeSearch.matching(workbench.model(), text)
                .findFirst()
                .orElseThrow(() -> new ModelException("No node has “" + text + "” in its name."));
    }
}
