package dev.drivetree.ui.grid;

import dev.drivetree.model.Layer;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.Series;
import dev.drivetree.ui.form.TypedNumber;
import dev.drivetree.ui.workbench.Adjustments;
import dev.drivetree.ui.workbench.CellEntry;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.FormulaEdits;
import dev.drivetree.ui.workbench.KindLabels;
import dev.drivetree.ui.workbench.NumberEntry;
import dev.drivetree.ui.workbench.Results;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The edits that numbers or a formula in one row come to. What is typed decides the node's kind. */
record RowEntry(EditContext context, Node node, Locale locale) {
    /** Whether it has been given nothing but a name. */
    static boolean isNew(Node node) {
        return node.kind() == NodeKind.FORMULA
                && KindLabels.isUnfilled(node)
                && node.typedOver().length() == 0;
    }

    /** What is typed in the formula bar, or after "=" in a cell. A lone number makes the row that number. */
    List<Edit> formula(String typed) {
        String text = withoutEquals(typed);
        if (text.isBlank()) {
            return List.of();
        }
        if (readsAlike(text) && (isNew(node) || Adjustments.typedAs(node) != NodeKind.FORMULA)) {
            try {
                return numbers(0, List.of(text), node.get(Field.FORMAT), true);
            } catch (ModelException notANumber) {
                // Then it is a formula, whose faults are its own to report.
            }
        }
        List<Edit> edits = new ArrayList<>(FormulaEdits.of(context, node, text));
        if (isNew(node) && isOnBaseline()) {
            CardPlaces.afterInputs(context.model(), node, text).ifPresent(edits::add);
        }
        return edits;
    }

    /** The same for a node that may have dimensions. A lone number is then its total in every period. */
    List<Edit> formula(String typed, Results results) {
        if (CellEntry.shapeOf(node, context.model(), results).isSingle()) {
            return formula(typed);
        }
        String text = withoutEquals(typed);
        if (node.restsOnInput() && readsAlike(text) && TypedNumber.isOne(text, locale)) {
            boolean adjusts = !isOnBaseline() && NumberEntry.isAdjustment(node, List.of(text));
            return new CellEntry(context, results, node.address(), locale)
                    .texts(0, Collections.nCopies(adjusts ? 1 : periods(), text), node.get(Field.FORMAT))
                    .edits();
        }
        return text.isBlank() ? List.of() : FormulaEdits.of(context, node, text);
    }

    private static String withoutEquals(String typed) {
        return typed.strip().startsWith("=") ? typed.strip().substring(1).strip() : typed;
    }

    /** In a formula a point is always the decimal mark, whatever it means in the person's language. */
    private boolean readsAlike(String text) {
        return !text.contains(".") || DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == '.';
    }

    /** One cell for each period from the first. */
    List<Edit> numbers(int first, List<String> cells, NumberStyle readAs) {
        return numbers(first, cells, readAs, false);
    }

    private List<Edit> numbers(int first, List<String> cells, NumberStyle readAs, boolean wholeRow) {
        if (!isOnBaseline() && NumberEntry.isAdjustment(node, cells)) {
            return NumberEntry.in(context.layer(), node, first, cells, readAs, locale);
        }
        Node read = isNew(node) || node.restsOnInput() ? node.as(NodeKind.SERIES) : node;
        List<Edit> edits = new ArrayList<>();
        for (Edit edit : NumberEntry.in(context.layer(), read, first, cells, readAs, locale)) {
            if (edit instanceof Edit.EnterValues entered) {
                edits.addAll(wholeRow ? oneNumber(entered.values().get(0)) : values(first, entered.values()));
            } else {
                edits.add(edit);
            }
        }
        return edits;
    }

    /** @param values NaN blanks a period */
    List<Edit> values(int first, List<Double> values) {
        double[] numbers = values.stream().mapToDouble(Double::doubleValue).toArray();
        boolean same = DoubleStream.of(numbers).allMatch(number -> number == numbers[0]);
        boolean blank = DoubleStream.of(numbers).allMatch(Double::isNaN);
        if (isNew(node)) {
            boolean wholeRow = same && first == 0 && (numbers.length == 1 || numbers.length >= periods());
            return blank
                    ? List.of()
                    : wholeRow ? oneNumber(numbers[0]) : series(Series.EMPTY.with(first, numbers), Fill.ZERO);
        }
        if (Adjustments.typedAs(node) == NodeKind.NUMBER && same && first == 0) {
            return oneNumber(numbers[0]);
        }
        if (node.kind() != NodeKind.NUMBER) {
            return List.of(new Edit.EnterValues(node.id(), first, values));
        }
        double old = node.get(Field.VALUE);
        if (same && numbers[0] == old) {
            return List.of();
        }
        // One number holds from its period on, as a new price does. Several change only their own periods.
        Series before = Series.mapped(numbers.length == 1 && !blank ? first : periods(), period -> old);
        return series(
                before.with(first, numbers),
                DoubleStream.of(numbers).anyMatch(Double::isNaN) ? Fill.ZERO : Fill.FORWARD);
    }

    private List<Edit> oneNumber(double value) {
        Edit set = new Edit.SetField<>(node.id(), Field.VALUE, value);
        if (node.kind() == NodeKind.NUMBER) {
            return List.of(set);
        }
        return isOnBaseline()
                ? List.of(new Edit.ChangeKind(node.id(), NodeKind.NUMBER), set)
                : override(new Replacement.ByNumber(value));
    }

    private List<Edit> series(Series values, Fill fill) {
        if (!isOnBaseline()) {
            // Every period is filled in, because a scenario cannot have a rule of its own for blanks.
            return override(
                    new Replacement.BySeries(Series.of(values.filled(fill, Math.max(periods(), values.length())))));
        }
        return List.of(
                new Edit.ChangeKind(node.id(), NodeKind.SERIES),
                new Edit.SetField<>(node.id(), Field.VALUES, values),
                new Edit.SetField<>(node.id(), Field.FILL, fill));
    }

    private List<Edit> override(Replacement replacement) {
        return List.of(new Edit.SetOverride(context.layer(), node.address(), Optional.of(replacement)));
    }

    private boolean isOnBaseline() {
        return context.layer() == Layer.BASELINE;
    }

    private int periods() {
        return context.model().timeline().periods();
    }
}
