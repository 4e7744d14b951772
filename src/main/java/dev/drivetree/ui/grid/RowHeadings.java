package dev.drivetree.ui.grid;

import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.rollup.RollUpRule;
import dev.drivetree.engine.rollup.TotalRule;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.model.Item;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.field.Total;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.widget.RowBuilding.Choice;
import dev.drivetree.ui.widget.RowBuilding.Controls;
import dev.drivetree.ui.widget.RowBuilding.Marker;
import dev.drivetree.ui.widget.RowBuilding.Outline;
import dev.drivetree.ui.widget.SheetWidget.Heading;
import dev.drivetree.ui.widget.SheetWidget.Look;
import dev.drivetree.ui.workbench.FormatLabels;
import dev.drivetree.ui.workbench.ItemLine;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.workspace.access.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What stands at the start of a row: its name and unit, its warnings, and how it rolls up. */
final class RowHeadings {
    private RowHeadings() {}

    /** Starts the value of a choice of how cells add up, which a roll-up's does not. */
    static final String TOTAL = "total:";

    private static final int MOST_PARENTS = 200;

    static Heading of(GridRow row, GridState grid) {
        boolean editor = grid.workbench().isAtLeast(Role.EDITOR);
        Node node = row.node().orElse(null);
        if (node == null) {
            String text = row.role() == GridRow.Kind.ADDER
                    ? "+ Add a row"
                    : row.page().name();
            return new Heading(text, null, null, List.of(), new Controls(Json.word(row.role()), editor));
        }
        if (row.line().isPresent()) {
            return ofItem(row, row.line().get(), grid, editor);
        }
        Results results = grid.values().shown();
        Optional<Node> evaluated =
                results.model().node(node.id()).filter(known -> grid.values().has(row));
        Optional<RollUpRule> rule = evaluated
                .filter(known -> results.model().timeline().periods() > 1)
                .filter(known ->
                        DoubleStream.of(results.values(row.address()).cells()).anyMatch(Double::isFinite))
                .map(known -> results.rollUpRule(row.address()));
        String warnings = evaluated.stream()
                .flatMap(known -> results.warnings(known).stream())
                .map(Warning::message)
                .collect(Collectors.joining("\n"));
        List<Look> looks = new ArrayList<>();
        if (node.get(Field.PUBLISH) || row.fold() == ItemLine.Fold.OPEN) {
            looks.add(Look.STRONG);
        }
        if (rule.filter(known -> known.method() == RollUp.RATIO).isPresent()) {
            looks.add(Look.ITALIC);
        }
        return new Heading(
                node.name(),
                NumberDisplay.unitAfter(node),
                null,
                looks,
                new Controls(
                        Json.word(row.role()),
                        editor,
                        node.name(),
                        formula(row, editor),
                        warnings.isEmpty() ? null : warnings,
                        rule.map(known -> marker(node, known, editor)).orElse(null),
                        row.shape().isSingle() ? null : outline(row, grid, rule, editor)));
    }

    private static @Nullable String formula(GridRow row, boolean editor) {
        return editor && FormulaBar.takesFormula(row) ? row.ownNode().get(Field.FORMULA) : null;
    }

    /** The badge always tells how the cells add up. That is written out too, unless the roll-up beside it says the same. */
    private static Outline outline(GridRow row, GridState grid, Optional<RollUpRule> rollUp, boolean editor) {
        Node node = row.ownNode();
        Dimensions dimensions = grid.model().dimensions();
        TotalRule rule = grid.values().shown().totalRule(node.address());
        String how = "How the cells of " + node.name() + " add up: " + Json.word(rule.method())
                + (rule.guessed() ? ". This is a guess" : "");
        List<Choice> choices = Stream.of(Total.values())
                .filter(method -> editor)
                .filter(method -> method != Total.AUTO || node.get(Field.TOTAL) != Total.AUTO)
                .filter(method -> method != Total.RATIO || node.kind() == NodeKind.FORMULA)
                .map(method -> new Choice(TOTAL + Json.word(method), "Total: " + FormatLabels.of(method)))
                .toList();
        Shape left = row.shape().without(axis -> row.items().ids().anyMatch(id -> axis.placeOf(id) != Axis.NONE));
        String badge = Stream.of(dimensions.words(row.items()), left.isSingle() ? "" : "by " + left.words())
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", "));
        boolean plain = !row.isTotal()
                || rollUp.filter(known -> known.label().equals(rule.label())).isPresent();
        return new Outline(
                0,
                isOpen(row),
                null,
                new Marker(badge, Wording.sentence(badge) + ". " + how, false, choices),
                plain ? null : new Marker("total: " + rule.label(), how, rule.guessed(), choices));
    }

    private static Heading ofItem(GridRow row, ItemLine line, GridState grid, boolean editor) {
        Item item = line.item();
        if (item == null) {
            return new Heading(
                    "+ Add " + withArticle(line.axis().name()),
                    null,
                    null,
                    List.of(),
                    new Controls(Json.word(row.role()), editor, new Outline(line.depth(), null, null, null, null)));
        }
        Dimensions dimensions = grid.model().dimensions();
        Marker parent = dimensions.parentsOf(line.axis().dimension()).stream()
                .map(above -> dimensions.axis(above.id()))
                .filter(above -> line.axis().ancestorOf(item, above).isEmpty())
                .findFirst()
                .map(above -> new Marker(
                        "no " + inSentence(above.name()),
                        item.name() + " is in no " + above.name() + ", so no subtotal by " + above.name() + " has it",
                        true,
                        above.items().stream()
                                .filter(choice -> editor && above.size() <= MOST_PARENTS)
                                .map(choice -> new Choice(String.valueOf(choice.id()), choice.name()))
                                .toList()))
                .orElse(null);
        return new Heading(
                item.name(),
                null,
                null,
                List.of(),
                new Controls(
                        Json.word(row.role()),
                        editor,
                        row.ownNode().name(),
                        formula(row, editor),
                        null,
                        parent,
                        new Outline(line.depth(), isOpen(row), dimensions.written(row.items()), null, null)));
    }

    private static @Nullable Boolean isOpen(GridRow row) {
        return row.isTotal() ? row.fold() == ItemLine.Fold.OPEN : null;
    }

    /** As in "a shop" and "an employee". */
    private static String withArticle(String name) {
        return (name.matches("(?is)(?!uni|us|eu)[aeiou].*") ? "an " : "a ") + inSentence(name);
    }

    /** Initials such as SKU keep their capitals. */
    private static String inSentence(String name) {
        return name.matches("(?s)[A-Z]\\p{Ll}.*")
                ? name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1)
                : name;
    }

    private static Marker marker(Node node, RollUpRule rule, boolean editor) {
        List<Choice> choices = Stream.concat(Stream.of(rule.suggestion()), Stream.of(RollUp.values()))
                .distinct()
                .filter(method -> editor)
                .filter(method -> method != RollUp.AUTO || node.get(Field.ROLL_UP) != RollUp.AUTO)
                .filter(method -> method != RollUp.RATIO || node.kind() == NodeKind.FORMULA)
                .map(method -> new Choice(
                        Json.word(method),
                        FormatLabels.of(method)
                                + (rule.guessed() && method == rule.suggestion() ? " (suggested)" : "")))
                .toList();
        return new Marker(
                rule.label(),
                "How " + node.name() + " rolls up to quarters and years" + (rule.guessed() ? ". This is a guess" : ""),
                rule.guessed(),
                choices);
    }
}
