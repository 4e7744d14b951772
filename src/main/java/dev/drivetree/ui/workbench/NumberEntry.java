package dev.drivetree.ui.workbench;

import dev.drivetree.formula.Adjustment;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.ui.form.TypedDate;
import dev.drivetree.ui.form.TypedNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The edits that typing or pasting into a node comes to: an input's value, a number typed over a formula, or in a
 * scenario an adjustment such as +10%. One bad cell refuses them all.
 */
public final class NumberEntry {
    private NumberEntry() {}

    public static List<Edit> typed(Node node, int period, String text, Workbench workbench) {
        return in(workbench.layer(), node, period, List.of(text), node.get(Field.FORMAT), workbench.locale());
    }

    /** One cell for each period from the first. They mean what they say, whatever the node's format. */
    public static List<Edit> pasted(Node node, int firstPeriod, List<String> cells, Workbench workbench) {
        return in(workbench.layer(), node, firstPeriod, cells, NumberStyle.AUTO, workbench.locale());
    }

    /** @param node as the layer has it */
    public static List<Edit> in(
            long layer, Node node, int firstPeriod, List<String> cells, NumberStyle readAs, Locale locale) {
        if (layer != Layer.BASELINE && isAdjustment(node, cells)) {
            return List.of(adjustment(layer, node, cells, locale));
        }
        boolean oneNumber = Adjustments.typedAs(node) == NodeKind.NUMBER;
        boolean formats = layer == Layer.BASELINE && node.isInput();
        boolean becomesDate = formats
                && node.get(Field.FORMAT) == NumberStyle.AUTO
                && allFilled(cells, cell -> TypedDate.looksLikeOne(cell, locale))
                && node.typedCells().isEmpty()
                && replacesAll(node.get(Field.VALUES), firstPeriod, cells.size());
        NumberStyle style = becomesDate || node.get(Field.FORMAT) == NumberStyle.DATE ? NumberStyle.DATE : readAs;
        Function<String, TypedNumber> reader = cell -> TypedNumber.parse(cell, locale, style);
        List<TypedNumber> numbers = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        for (String cell : cells) {
            if (Names.trim(cell).isEmpty() && (!oneNumber || cells.size() > 1)) {
                values.add(Series.BLANK);
            } else {
                numbers.add(parse(cell, cells.size() > 1 ? values.size() + 1 : 0, node, reader));
                values.add(numbers.get(numbers.size() - 1).value());
            }
        }
        List<Edit> edits = new ArrayList<>();
        if (!oneNumber) {
            edits.add(new Edit.EnterValues(node.id(), firstPeriod, values));
        } else if (numbers.stream().map(TypedNumber::value).distinct().count() > 1) {
            throw new ModelException(
                    node.label() + " is one number for every period. Change its kind to a time series to vary it.");
        } else if (!numbers.isEmpty()) {
            double value = numbers.get(0).value();
            edits.add(
                    node.isInput()
                            ? new Edit.SetField<>(node.id(), Field.VALUE, value)
                            : new Edit.SetOverride(
                                    layer, node.address(), Optional.of(new Replacement.ByNumber(value))));
        }
        if (becomesDate) {
            edits.add(new Edit.SetField<>(node.id(), Field.FORMAT, NumberStyle.DATE));
        } else if (formats && !numbers.isEmpty()) {
            edits.addAll(formatLike(numbers.get(0), node));
        }
        return edits;
    }

    /** Whether, in a scenario, these cells ask for so many per cent more or less. */
    public static boolean isAdjustment(Node node, List<String> cells) {
        return !Adjustments.isPerCent(node)
                && node.get(Field.FORMAT) != NumberStyle.DATE
                && allFilled(cells, cell -> cell.matches("[-+−].*%"));
    }

    private static Edit adjustment(long layer, Node node, List<String> cells, Locale locale) {
        if (cells.size() > 1) {
            throw new ModelException("Nothing was changed. A change such as +10% applies to every period of "
                    + node.label() + ", so type it into one cell.");
        }
        double share = TypedNumber.parse(cells.get(0), locale).value();
        return new Edit.SetOverride(
                layer,
                node.address(),
                share == 0
                        ? Optional.empty()
                        : Optional.of(new Replacement.ByFormula(Adjustment.formulaFor(node.name(), share))));
    }

    /** Any amount that stayed would be shown as a date too. */
    private static boolean replacesAll(Series values, int firstPeriod, int count) {
        return values.length() <= firstPeriod + count
                && IntStream.range(0, firstPeriod).allMatch(values::isBlank);
    }

    /** False where every cell is blank. */
    private static boolean allFilled(List<String> cells, Predicate<String> test) {
        List<String> filled =
                cells.stream().map(Names::trim).filter(cell -> !cell.isEmpty()).toList();
        return !filled.isEmpty() && filled.stream().allMatch(test);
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
