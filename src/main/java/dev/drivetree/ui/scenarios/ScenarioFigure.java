package dev.drivetree.ui.scenarios;

import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.rollup.PeriodRange;
import dev.drivetree.engine.rollup.RollUpRule;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.widget.SheetWidget.Cell;
import dev.drivetree.ui.workbench.Adjustments;
import dev.drivetree.ui.workbench.CellEntry;
import dev.drivetree.ui.workbench.CellOverrides;
import dev.drivetree.ui.workbench.ChangeLabels;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.NumberEntry;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.SheetCells;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One node, subtotal or cell in one scenario, for the time that is being read: what its cell shows, and what typing there does.
 *
 * @param node as the scenario has it, and for a cell as that cell has it
 */
record ScenarioFigure(Results results, long layer, ResultAddress address, Node node, PeriodRange range) {
    private static final String RESETS = " Delete resets it.";

    static ScenarioFigure of(Results results, long layer, ResultAddress address, PeriodRange range) {
        Node node = results.node(address);
        boolean isCell = !address.items().isEmpty() && !results.isTotal(address);
        return new ScenarioFigure(
                results,
                layer,
                address,
                isCell ? node.inCell(address.items(), results.model().dimensions()) : node,
                range);
    }

    Value value() {
        return results.value(address, range);
    }

    /** Whether it is the average or the like of cells that differ, so that entering it again would change them. */
    boolean hidesDifferences() {
        return results.isTotal(address)
                && !results.totalRule(address).adds()
                && results.evaluation()
                                .cells(address)
                                .map(cell -> cell.get(range.first()))
                                .distinct()
                                .limit(2)
                                .count()
                        > 1;
    }

    boolean isInput() {
        return Adjustments.typedAs(node) == NodeKind.NUMBER || Adjustments.typedAs(node) == NodeKind.SERIES;
    }

    /** Baseline's formulas are changed on Build and in the Grid. */
    boolean takesTyping() {
        return isInput() || (layer != Layer.BASELINE && node.kind() == NodeKind.FORMULA);
    }

    /** @param format the node, with the decimals of its row */
    Cell toCell(Value baseline, Node format, Layers layers, boolean mayChange) {
        Value value = value();
        Cell plain = SheetCells.readOnly(results, address, value, format);
        String change = ChangeLabels.between(baseline, value, node, results.display());
        List<NodeOverride> reaching = CellOverrides.reaching(results.model(), layer, address);
        Optional<NodeOverride> override = reaching.stream().filter(this::covers).findFirst();
        boolean own = reaching.stream().anyMatch(found -> found.layer() == layer);
        boolean editable = mayChange && takesTyping();
        String state = own ? "changed" : editable && !isInput() ? "calculated" : null;
        String hint = Stream.of(
                        override.map(found -> describe(found, layers)).orElse(""), parts(reaching, layers), reading())
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
        return new Cell(
                plain.text(),
                plain.raw(),
                editable,
                plain.state() == null ? state : plain.state(),
                plain.hint() == null && !hint.isEmpty() ? hint : plain.hint(),
                change.isEmpty() ? null : change,
                override.flatMap(this::asTyped).orElse(null));
    }

    /**
     * In a scenario, empty text resets the node, and text that starts with = is a formula.
     *
     * @throws ModelException where the cell would not come to show the number that was typed
     */
    CellEntry.Entered entered(String typed, NumberStyle readAs, Locale locale) {
        String text = Names.trim(typed);
        boolean inScenario = layer != Layer.BASELINE;
        if (inScenario && text.isEmpty()) {
            return new CellEntry.Entered(CellOverrides.resets(results.model(), layer, address), "");
        }
        if (inScenario && text.startsWith("=")) {
            Replacement formula = new Replacement.ByFormula(text.substring(1).strip());
            return new CellEntry.Entered(
                    List.of(new Edit.SetOverride(layer, address, Optional.of(formula))),
                    results.isTotal(address)
                            ? "The formula is worked out for each cell, and this row shows their total."
                            : "");
        }
        if (!inScenario || !NumberEntry.isAdjustment(node, List.of(text))) {
            requireShownAsTyped();
        }
        return new CellEntry(new EditContext(results.model(), layer), results, address, locale)
                .typed(range.first(), text, readAs);
    }

    /** A part of a wider change has nothing of its own to reset. */
    void requireNoWiderChange() {
        CellOverrides.reaching(results.model(), layer, address).stream()
                .filter(override -> override.layer() == layer)
                .findFirst()
                .ifPresent(wider -> {
                    throw new ModelException("This follows the change to "
                            + results.model()
                                    .result(wider.address())
                                    .orElseThrow()
                                    .label() + ". Reset that, or type a number here.");
                });
    }

    private boolean covers(NodeOverride override) {
        return CellOverrides.covers(override, address, results.model().dimensions());
    }

    /** The changes that reach only some of its cells. */
    private String parts(List<NodeOverride> reaching, Layers layers) {
        List<NodeOverride> parts =
                reaching.stream().filter(override -> !covers(override)).toList();
        if (parts.isEmpty()) {
            return "";
        }
        NodeOverride first = parts.get(0);
        return "Changed " + (first.layer() == layer ? "here" : "in " + layers.nameOf(first.layer())) + " for "
                + results.model().dimensions().words(first.address().items())
                + (parts.size() > 1 ? ", and " + Wording.count(parts.size() - 1, "more change") : "") + ".";
    }

    private void requireShownAsTyped() {
        String step = Json.word(results.model().timeline().step());
        boolean adjustable = layer != Layer.BASELINE && NumberEntry.isAdjustment(node, List.of("+10%"));
        String orAdjust = adjustable ? ", or type a change such as +10%." : ".";
        boolean oneNumber = Adjustments.typedAs(node) == NodeKind.NUMBER;
        if (isRolledUp() && (!oneNumber || rule().method() == RollUp.SUM)) {
            throw new ModelException(
                    node.label() + " is rolled up to " + range.label() + " here, so a number would not say what each "
                            + step + " is. Read by " + step + " to type one" + orAdjust);
        }
        if (hasActuals()) {
            throw new ModelException(node.label() + " shows actuals in " + range.label()
                    + ", which typing cannot change. Choose a later " + step + orAdjust);
        }
    }

    private String describe(NodeOverride override, Layers layers) {
        if (override.layer() != layer) {
            return "From " + layers.nameOf(override.layer()) + ".";
        }
        if (!override.address().equals(address)) {
            return "Follows the change to "
                    + results.model().result(override.address()).orElseThrow().label() + ".";
        }
        if (override.replacement() instanceof Replacement.TypedOver typed) {
            boolean here = IntStream.range(range.first(), range.end())
                    .anyMatch(period ->
                            !node.typedOver().isBlank(period) || !typed.values().isBlank(period));
            return (here ? "Typed over its formula here." : "Typed over its formula in other periods.") + RESETS;
        }
        return Adjustments.describe(override.replacement().applyTo(node), "what it inherits", results.display())
                        .orElse("Changed here")
                + "." + RESETS;
    }

    /** What an edit starts from, where that is not the figure. A parent's adjustment typed again would apply twice. */
    private Optional<String> asTyped(NodeOverride override) {
        if (!(override.replacement() instanceof Replacement.ByFormula formula)
                || (override.layer() != layer && formula.isRelative(node.name()))) {
            return Optional.empty();
        }
        return Adjustments.asTyped(formula.applyTo(node), results.display())
                .or(() -> Optional.of("=" + formula.formula().replaceFirst("^\\s*=", "")));
    }

    private String reading() {
        if (!isRolledUp()) {
            return hasActuals() ? "Actual." : "";
        }
        return range.label() + ", rolled up by " + Json.word(rule().method())
                + (rule().guessed() ? ", which is a guess." : ".")
                + (hasActuals() ? " It includes actuals." : "");
    }

    private boolean isRolledUp() {
        return range.length() > 1;
    }

    private boolean hasActuals() {
        return SheetCells.isHeld(results.model().timeline(), node, range.first());
    }

    private RollUpRule rule() {
        return results.rollUpRule(address);
    }
}
