package dev.drivetree.ui.workbench;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Series;
import dev.drivetree.ui.form.TypedNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The edits that typing or pasting into an input node comes to. One bad cell refuses them all. */
public final class NumberEntry {
    private NumberEntry() {}

    public static List<Edit> typed(Node node, int period, String text, Workbench workbench) {
        return in(workbench.layer(), node, period, List.of(text), node.get(Field.FORMAT), workbench.locale());
    }

    /** One cell for each period from the first. They mean what they say, whatever the node's format. */
    public static List<Edit> pasted(Node node, int firstPeriod, List<String> cells, Workbench workbench) {
        return in(workbench.layer(), node, firstPeriod, cells, NumberStyle.AUTO, workbench.locale());
    }

    public static List<Edit> in(
            long layer, Node node, int firstPeriod, List<String> cells, NumberStyle readAs, Locale locale) {
        Function<String, TypedNumber> reader = cell -> TypedNumber.parse(cell, locale, readAs);
        List<TypedNumber> numbers = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        for (String cell : cells) {
            if (Names.trim(cell).isEmpty() && (node.kind() == NodeKind.SERIES || cells.size() > 1)) {
                values.add(Series.BLANK);
            } else {
                numbers.add(parse(cell, cells.size() > 1 ? values.size() + 1 : 0, node, reader));
                values.add(numbers.get(numbers.size() - 1).value());
            }
        }
        List<Edit> edits = new ArrayList<>();
        if (node.kind() == NodeKind.SERIES) {
            edits.add(new Edit.EnterValues(node.id(), firstPeriod, values));
        } else if (numbers.stream().map(TypedNumber::value).distinct().count() > 1) {
            throw new ModelException(
                    node.label() + " is one number for every period. Change its kind to a time series to vary it.");
        } else if (!numbers.isEmpty()) {
            edits.add(new Edit.SetField<>(node.id(), Field.VALUE, numbers.get(0).value()));
        }
        if (!numbers.isEmpty() && layer == Layer.BASELINE) {
            edits.addAll(formatLike(numbers.get(0), node));
        }
        return edits;
    }

    /** As in a spreadsheet, 12% or $4.50 also sets the format of a node that has none. */
    private static List<Edit> formatLike(TypedNumber typed, Node node) {
        if (typed.perCent() && node.get(Field.FORMAT) == NumberStyle.AUTO) {
            return List.of(new Edit.SetField<>(node.id(), Field.FORMAT, NumberStyle.PERCENT));
        }
        boolean givesUnit = !typed.currency().isEmpty() && node.get(Field.UNIT).isEmpty();
        return givesUnit ? List.of(new Edit.SetField<>(node.id(), Field.UNIT, typed.currency())) : List.of();
    }

    /** @param place counts from 1 within a paste, and is 0 for a lone cell */
    private static TypedNumber parse(String cell, int place, Node node, Function<String, TypedNumber> reader) {
        try {
            return reader.apply(cell);
        } catch (ModelException refusal) {
            throw place == 0
                    ? refusal
                    : new ModelException(
                            "Nothing was pasted. Cell " + place + " for " + node.label() + ": " + refusal.getMessage());
        }
    }
}
