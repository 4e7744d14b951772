package dev.drivetree.ui.dimension;

import dev.drivetree.model.Dimension;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Part;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.time.SerialDates;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns of a dimension's list. Each is a dimension that it is in, or a number that is by it alone. */
final class ListColumn {
    private static final Pattern ENDING = Pattern.compile(
            "(?i)\\b(ends?|until|leav\\w*|left|last|finish\\w*|expir\\w*|dispos\\w*|sold|clos\\w*|terminat\\w*)\\b");
    private static final LocalDate NEVER = LocalDate.of(2099, 12, 31);

    private ListColumn() {}

    /** @param baseline so that every scenario has the same columns */
    static List<Part> of(Dimension dimension, Model baseline) {
        Dimensions all = baseline.dimensions();
        return Stream.<Part>concat(
                        all.parentsOf(dimension).stream(),
                        baseline.nodes().stream()
                                .filter(node -> node.kind() == NodeKind.NUMBER
                                        && node.get(Field.BY).size() == 1
                                        && all.find(node.get(Field.BY).get(0))
                                                .filter(by -> by.id() == dimension.id())
                                                .isPresent()))
                .toList();
    }

    /** An input that has yet to be added. An item without dates has started when the timeline does, and does not end. */
    static Node number(String name, NumberStyle style, Model model) {
        LocalDate day =
                ENDING.matcher(name).find() ? NEVER : model.timeline().start().toLocalDate();
        double start = style == NumberStyle.DATE ? SerialDates.serialOf(day) : 0;
        return new Node(
                0,
                NodeKind.NUMBER,
                Fields.named(Field.NAME.check(name)).with(Field.FORMAT, style).with(Field.VALUE, start));
    }

    /** The dimension of that name, or one that has yet to be added. */
    static Dimension parent(String name, Model model) {
        return model.dimensions().find(name).orElseGet(() -> Dimension.named(Field.NAME.check(name)));
    }
}
