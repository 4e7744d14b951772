package dev.drivetree.excel.export;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.BoundFormula.BoundDefinition;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the row of each of one node's cells: its actuals, its typed values, and its formula or its numbers. */
final class NodeRows {
    private final Node node;
    private final Translation translation;
    private final Evaluation evaluation;
    private final Timeline timeline;
    private final Shape shape;
    private final List<ResultRow> rows;
    private final BitSet partlyFrozen = new BitSet();
    private final Map<Integer, ExcelFormula> actuals = new HashMap<>();

    NodeRows(Node node, Translation translation) {
        this.node = node;
        this.translation = translation;
        this.evaluation = translation.evaluation();
        this.timeline = evaluation.model().timeline();
        this.shape = evaluation.shapes().of(node.id());
        this.rows = translation.layout().cellsOf(node.id());
    }

    /** Their helper rows are added to the layout. */
    List<RowContent> lines() {
        if (!translation.parts().hasParts(node)) {
            return eachCell(this::withoutFormula);
        }
        BoundFormula formula = translation.parts().formula(node);
        List<BoundDefinition> inherited =
                formula.definitions().subList(0, formula.definitions().size() - 1);
        Translator translator = new Translator(node, translation.parts().of(node), translation);
        List<List<CellDefinition>> earlier = inherited.stream()
                .map(definition -> CellDefinition.ofEach(
                        definition, shape, evaluation.model().dimensions()))
                .toList();
        Optional<String> external = earlier.stream()
                .flatMap(List::stream)
                .filter(CellDefinition::isExternal)
                .findFirst()
                .map(definition -> FreezeReasons.ofNode(definition.node()));
        List<Optional<String>> reasons = eachCell(cell -> reasonToFreeze(cell, translator, external));
        if (reasons.stream().anyMatch(Optional::isEmpty)) {
            translateActuals(formula, translator);
            for (int index = 0; index < earlier.size(); index++) {
                addInheritedRows(index, earlier.get(index), translator);
            }
        }
        return eachCell(
                cell -> reasons.get(cell).map(reason -> frozen(cell, reason)).orElseGet(() -> live(cell, translator)));
    }

    private RowContent withoutFormula(int cell) {
        ResultRow row = rows.get(cell);
        boolean typed = node.isInput()
                && !node.fields().has(Field.SLICES)
                && !translation.layout().showsActuals(node)
                && evaluation.at(node.id(), cell).isAllNumbers();
        return typed
                ? row.holding(
                        RowContent.Role.INPUT,
                        evaluation,
                        InputCells.of(definitionOf(cell).node(), row.row(), timeline.periods()))
                : frozen(cell, FreezeReasons.ofNode(node));
    }

    private Optional<String> reasonToFreeze(int cell, Translator translator, Optional<String> inherited) {
        CellDefinition definition = definitionOf(cell);
        Vector values = evaluation.at(node.id(), cell);
        if (!translation.parts().runs(node, cell)) {
            return Optional.of(FreezeReasons.ofNode(node));
        }
        if (definition.formula() == null) {
            return definition.isExternal() ? Optional.of(FreezeReasons.ofNode(definition.node())) : inherited;
        }
        BoundExpression written = translator.parts().inCell(definition.formula(), cell);
        if (!CellValues.fitCells(values)) {
            return Optional.of(translator.reasonToFreeze(written).orElse(FreezeReasons.ARRAYS));
        }
        if (failsOnlyInModel(definition, values, translator.parts().values(written))) {
            return Optional.of(FreezeReasons.ofNode(definition.node()));
        }
        BoundFormula formula = translation.parts().formula(node);
        if (formula.definitions().size() > 1
                || formula.actuals() != null
                || definition.typedOver().length() > 0) {
            return inherited;
        }
        return translator.reasonToFreeze(written);
    }

    /** An item without a parent fails a whole step of the model, where iferror would rescue it in Excel. */
    private boolean failsOnlyInModel(CellDefinition definition, Vector inModel, Vector ofFormula) {
        int first = translation.layout().showsActuals(node) ? timeline.actualPeriods() : 0;
        return IntStream.range(first, timeline.periods())
                .anyMatch(period -> definition.typedOver().isBlank(period)
                        && Double.isNaN(inModel.number(period))
                        && !Double.isNaN(ofFormula.number(period)));
    }

    private void translateActuals(BoundFormula formula, Translator translator) {
        BoundExpression bound = formula.actuals();
        if (bound != null) {
            boolean fits = translator.parts().cells().shapes().of(bound).equals(shape);
            Node quoted = node.with(Field.FORMULA, node.get(Field.ACTUALS));
            for (int cell = 0; cell < rows.size(); cell++) {
                actuals.put(cell, translate(quoted, fits ? bound : CellDefinition.mistake(node), cell, translator));
            }
        }
    }

    /** The rows come before their formulas, which may read earlier periods of any of them. */
    private void addInheritedRows(int index, List<CellDefinition> definitions, Translator translator) {
        List<RowContent.Cells> written = new ArrayList<>();
        List<Row> added = eachCell(cell -> addInheritedRow(
                cell,
                definitions.get(cell).isInput() ? RowContent.Role.INPUT : RowContent.Role.FORMULA,
                evaluation.inheritedValues(node, index, cell),
                period -> written.get(cell).at(period)));
        translator.inherit(added);
        written.addAll(eachCell(cell -> cells(definitions.get(cell), cell, added.get(cell), translator)));
    }

    private Row addInheritedRow(int cell, RowContent.Role role, Vector values, RowContent.Cells cells) {
        String label = rows.get(cell).result().name();
        String name = node.name()
                + shape.itemsAt(cell).stream().map(item -> " " + item.name()).collect(Collectors.joining());
        return translation
                .layout()
                .workings()
                .add(name + " inherited", label, "before this scenario's change", role, values, cells);
    }

    private RowContent live(int cell, Translator translator) {
        CellDefinition definition = definitionOf(cell);
        RowContent.Cells cells = cells(definition, cell, rows.get(cell).row(), translator);
        RowContent.Role role = definition.isInput() && definition.typedOver().length() == 0
                ? RowContent.Role.INPUT
                : RowContent.Role.FORMULA;
        return rows.get(cell).holding(partlyFrozen.get(cell) ? RowContent.Role.PARTLY_FROZEN : role, evaluation, cells);
    }

    /** Actuals go before typed values, which go before the formula. */
    private RowContent.Cells cells(CellDefinition definition, int cell, Row row, Translator translator) {
        ExcelFormula actual = actuals.get(cell);
        int actualPeriods = actual == null ? 0 : timeline.actualPeriods();
        Series typed = definition.typedOver();
        RowContent.Cells planned;
        if (definition.formula() == null && typed.length() == 0) {
            planned = InputCells.after(actualPeriods, definition.node(), row, timeline.periods());
        } else {
            ExcelFormula formula = definition.formula() == null
                    ? beneathTyped(definition.node(), cell)
                    : translate(definition.node(), definition.formula(), cell, translator);
            planned = period -> typed.isBlank(period) ? formula : null;
        }
        return period -> period < actualPeriods ? actual : planned.at(period);
    }

    /** An input that a scenario types over keeps a row of its own, so that no gap is filled from what is typed. */
    private ExcelFormula beneathTyped(Node input, int cell) {
        Vector values = input.kind() == NodeKind.NUMBER
                ? new Vector(input.get(Field.VALUE))
                : new Vector(input.get(Field.VALUES).filled(input.get(Field.FILL), timeline.periods()));
        List<RowContent.Cells> written = new ArrayList<>(1);
        Row row = addInheritedRow(
                cell, RowContent.Role.INPUT, values, period -> written.get(0).at(period));
        written.add(InputCells.after(0, input, row, timeline.periods()));
        return row.named();
    }

    private ExcelFormula translate(Node quoted, BoundExpression formula, int cell, Translator translator) {
        BoundExpression written = translator.parts().inCell(formula, cell);
        ExcelFormula translated = translator
                .translate(new Quoted(quoted, shape.writtenAt(cell)), written)
                .formula()
                .asValue();
        if (translator.isPartlyFrozen(written)) {
            partlyFrozen.set(cell);
        }
        return translated;
    }

    private RowContent frozen(int cell, String reason) {
        translation.frozen().addWhole(node, reason, rows.get(cell).row());
        return rows.get(cell).holding(RowContent.Role.FROZEN, evaluation, RowContent.CONSTANTS);
    }

    private CellDefinition definitionOf(int cell) {
        return Objects.requireNonNull(rows.get(cell).definition());
    }

    private <T> List<T> eachCell(IntFunction<T> ofCell) {
        return IntStream.range(0, rows.size()).mapToObj(ofCell).toList();
    }
}
