package dev.drivetree.ui.widget;

import dev.drivetree.model.ModelException;
import java.util.List;
import java.util.function.Consumer;

/** A sheet whose cells can only be selected and copied. */
public interface ReadOnlyContent extends SheetWidget.Content {
    @Override
    default void paste(int top, int left, List<List<String>> cells) {
        throw refusal();
    }

    @Override
    default Consumer<String> beginEntry(int row, int column) {
        throw refusal();
    }

    @Override
    default void clear(SheetWidget.Range range) {
        throw refusal();
    }

    private static ModelException refusal() {
        return new ModelException("These values can be copied, but not edited.");
    }
}
