package dev.drivetree.ui.widget;

import java.util.List;

/** @param tone a colour, by the name of its token in tokens.css */
public record LineStyle(String tone, boolean dashed) {
    /** Colours that can be told apart in both themes. */
    public static final List<String> TONES =
            List.of("accent", "python", "number", "error", "datasource", "text", "note");

    /** For a line that is only there to compare with. */
    public static final LineStyle REFERENCE = new LineStyle("border-strong", true);

    public static LineStyle solid(String tone) {
        return new LineStyle(tone, false);
    }

    public LineStyle asDashed() {
        return new LineStyle(tone, true);
    }
}
