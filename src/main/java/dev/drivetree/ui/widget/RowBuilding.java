package dev.drivetree.ui.widget;

import dev.drivetree.ui.widget.SheetWidget.Range;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A sheet whose rows can be added, named, moved, removed and filled. Its shape says that it builds. */
public interface RowBuilding extends SheetWidget.Content {
    /** The column of the rows' names. */
    int NAMES = -1;

    /**
     * @param role "item", a "section" that heads the rows below it, or an "adder" in which a new row's name is typed
     * @param editable whether it can be named, moved and removed
     * @param reference the name that a click on it adds to a formula that is being typed
     * @param formula present, though perhaps empty, where one can be typed
     */
    record Controls(
            String role,
            boolean editable,
            @Nullable String reference,
            @Nullable String formula,
            @Nullable String warning,
            @Nullable Marker tag,
            @Nullable Outline outline) {
        public Controls(String role, boolean editable) {
            this(role, editable, null);
        }

        public Controls(String role, boolean editable, @Nullable Outline outline) {
            this(role, editable, null, null, null, null, outline);
        }
    }

    /**
     * For a row that opens into others, or is one of those.
     *
     * @param open absent where nothing is under it
     * @param pick follows the reference that a click on it adds to a formula
     * @param badge stands after the name
     * @param total stands before the row's tag
     */
    record Outline(
            int depth,
            @Nullable Boolean open,
            @Nullable String pick,
            @Nullable Marker badge,
            @Nullable Marker total) {}

    /** A word at the end of a row's heading, with what it can be changed to. */
    record Marker(String text, String label, boolean unsettled, List<Choice> choices) {}

    record Choice(String value, String label) {}

    boolean isAdder(int row);

    /** Renames a row, or adds one. Returns where an added one is. */
    OptionalInt name(int row, String text);

    /** Opens or closes a row, or all the rows of its group. Only a row with an {@link Outline} is asked to. */
    default void fold(int row, boolean all) {}

    void remove(Range rows);

    /** One place up or down. */
    void step(Range rows, boolean down);

    void move(Range rows, int before);

    /** @param target the source, stretched to the right or downwards */
    void fill(Range source, Range target);

    /** @param value that of one of its marker's choices */
    void choose(int row, String value);

    /** Returns whether the formula bar now shows that row. */
    boolean select(int row, int column);
}
