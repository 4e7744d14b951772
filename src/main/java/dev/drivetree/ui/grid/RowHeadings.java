package dev.drivetree.ui.grid;

import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.rollup.RollUpRule;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.widget.RowBuilding.Choice;
import dev.drivetree.ui.widget.RowBuilding.Controls;
import dev.drivetree.ui.widget.RowBuilding.Marker;
import dev.drivetree.ui.widget.SheetWidget.Heading;
import dev.drivetree.ui.widget.SheetWidget.Look;
import dev.drivetree.ui.workbench.FormatLabels;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.SheetCells;
import dev.drivetree.workspace.access.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What stands at the start of a row: its name and unit, its warnings, and how it rolls up. */
final class RowHeadings {
    private RowHeadings() {}

    static Heading of(GridRow row, GridState grid) {
        boolean editor = grid.workbench().isAtLeast(Role.EDITOR);
        Node node = row.node().orElse(null);
        if (node == null) {
            String text = row.role() == GridRow.Kind.ADDER
                    ? "+ Add a row"
                    : row.page().name();
            return new Heading(text, null, null, List.of(), new Controls(Json.word(row.role()), editor));
        }
        Results results = grid.values().shown();
        Optional<Node> evaluated = results.model().node(node.id());
        Optional<RollUpRule> rule = evaluated
                .filter(known -> results.model().timeline().periods() > 1)
                .filter(known ->
                        DoubleStream.of(results.values(known.address()).cells()).anyMatch(Double::isFinite))
                .map(known -> results.rollUpRule(known.address()));
        String warnings = evaluated.stream()
                .flatMap(known -> results.warnings(known).stream())
                .map(Warning::message)
                .collect(Collectors.joining("\n"));
        List<Look> looks = new ArrayList<>();
        if (node.get(Field.PUBLISH)) {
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
                        editor && SheetCells.takesNumbers(node) ? node.get(Field.FORMULA) : null,
                        warnings.isEmpty() ? null : warnings,
                        rule.map(known -> marker(node, known, editor)).orElse(null)));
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
