package dev.drivetree.excel.export;

import dev.drivetree.data.write.XlsxText;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.FormulaParts;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.BoundFormula;
import dev.drivetree.engine.bind.BoundFormula.BoundDefinition;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.plan.Step;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns one node's formula into Excel's, and freezes the smallest parts that have no form there. */
final class Translator implements BoundExpression.Visitor<TranslatedPart> {
    /** Excel's limit for text inside a formula. */
    private static final int LONGEST_LITERAL = 255;

    private final Node node;
    private final Evaluation evaluation;
    private final FormulaParts parts;
    private final WorkbookLayout layout;
    private final Set<Long> textNodes;
    private final Map<CallSite, FormulaParts.Result> results;
    private final FreezeReasons freezing;
    private final List<Row> inheritedRows = new ArrayList<>();

    /** The node with the text being translated as its formula, so that its parts are quoted from that. */
    private Node quoted;

    private final List<FrozenPart> frozen = new ArrayList<>();

    Translator(Node node, Evaluation evaluation, FormulaParts parts, WorkbookLayout layout, Set<Long> textNodes) {
        this.node = node;
        this.quoted = node;
        this.evaluation = evaluation;
        this.parts = parts;
        this.layout = layout;
        this.textNodes = textNodes;
        this.results = parts.hasParts(node) ? parts.resultsIn(node) : Map.of();
        this.freezing = new FreezeReasons(node, evaluation, results);
    }

    /** The node's row. Its helper rows are added to the layout. */
    RowContent line() {
        if (!parts.hasParts(node) || !CellValues.fitCells(evaluation.values(node.address()))) {
            return whollyFrozen(reasonForAll());
        }
        BoundFormula formula = parts.formula(node);
        List<BoundDefinition> definitions = formula.definitions();
        BoundDefinition oldest = definitions.get(0);
        if (oldest.formula() == null && !oldest.node().isInput()) {
            return whollyFrozen(FreezeReasons.ofNode(oldest.node()));
        }
        BoundExpression whole = formula.root();
        boolean bare = definitions.size() == 1
                && formula.actuals() == null
                && node.typedOver().length() == 0;
        Optional<String> reason = bare && whole != null ? freezing.reasonFor(whole) : Optional.empty();
        if (reason.isPresent()) {
            return whollyFrozen(reason.get());
        }
        quoted = node.with(Field.FORMULA, node.get(Field.ACTUALS));
        ExcelFormula actuals = formula.actuals() == null
                ? null
                : formula.actuals().accept(this).formula().asValue();
        for (BoundDefinition definition : definitions.subList(0, definitions.size() - 1)) {
            addInheritedRow(definition, actuals);
        }
        RowContent.Cells cells = cells(definitions.get(definitions.size() - 1), layout.rowOf(node.address()), actuals);
        return line(
                !frozen.isEmpty()
                        ? RowContent.Role.PARTLY_FROZEN
                        : node.isInput() ? RowContent.Role.INPUT : RowContent.Role.FORMULA,
                cells);
    }

    private String reasonForAll() {
        BoundExpression whole = parts.hasParts(node) ? parts.formula(node).root() : null;
        return whole == null
                ? FreezeReasons.ofNode(node)
                : freezing.reasonFor(whole).orElse(FreezeReasons.ARRAYS);
    }

    /** The row comes before its formula, which may read the row's own earlier periods. */
    private void addInheritedRow(BoundDefinition definition, @Nullable ExcelFormula actuals) {
        List<RowContent.Cells> written = new ArrayList<>(1);
        Row row = layout.workings()
                .add(
                        node.name() + " inherited",
                        node.name(),
                        "before this scenario's change",
                        definition.node().isInput() ? RowContent.Role.INPUT : RowContent.Role.FORMULA,
                        evaluation.inheritedValues(node, inheritedRows.size(), 0),
                        period -> written.get(0).at(period));
        inheritedRows.add(row);
        written.add(cells(definition, row, actuals));
    }

    /** Actuals go before typed values, which go before the formula. */
    private RowContent.Cells cells(BoundDefinition definition, Row row, @Nullable ExcelFormula actuals) {
        Timeline timeline = evaluation.model().timeline();
        int actualPeriods = actuals == null ? 0 : timeline.actualPeriods();
        Series typed = definition.node().typedOver();
        quoted = definition.node();
        ExcelFormula formula = definition.formula() == null
                ? null
                : definition.formula().accept(this).formula().asValue();
        RowContent.Cells planned = formula == null
                ? InputCells.after(actualPeriods, definition.node(), row, timeline.periods())
                : period -> typed.isBlank(period) ? formula : null;
        return period -> period < actualPeriods ? actuals : planned.at(period);
    }

    @Override
    public TranslatedPart byItems(ByItems expression) {
        throw new IllegalStateException("A formula is exported for one cell at a time.");
    }

    @Override
    public TranslatedPart inherited(BoundExpression.InheritedValue value) {
        Row row = inheritedRows.get(value.definition());
        Vector values = evaluation.inheritedValues(node, value.definition(), value.cell());
        return new TranslatedPart(
                row.named()
                        .as(CellValues.hasText(values) ? ExcelFormula.Type.NUMBER_OR_TEXT : ExcelFormula.Type.NUMBER),
                value.span(),
                values,
                TranslatedPart.Change.BY_PERIOD,
                row);
    }

    List<FrozenPart> frozen() {
        return frozen;
    }

    private RowContent line(RowContent.Role role, RowContent.Cells cells) {
        return new RowContent(
                layout.rowOf(node.address()),
                node.name(),
                node.get(Field.UNIT),
                role,
                evaluation.values(node.address()),
                cells);
    }

    private RowContent whollyFrozen(String reason) {
        List<Long> reads = parts.reads(node).map(Step.Source::node).toList();
        frozen.add(new FrozenPart(node, "", reason, layout.rowOf(node.address()), reads));
        return line(RowContent.Role.FROZEN, RowContent.CONSTANTS);
    }

    @Override
    public TranslatedPart constant(BoundExpression.Constant constant) {
        Span span = constant.span();
        if (constant.value() instanceof ErrorValue error) {
            return TranslatedPart.step(ExcelFormula.atom(CellValues.code(error)), span);
        }
        if (!(constant.value() instanceof NumberValue number)) {
            return text(((TextValue) constant.value()).text(), span);
        }
        TranslatedPart digits = TranslatedPart.of(number.number(), span);
        return switch (constant.word()) {
            case "pi" -> digits.writtenAs(ExcelFormula.fill("PI()"));
            case "e" -> digits.writtenAs(ExcelFormula.fill("EXP(1)"));
            default -> digits;
        };
    }

    @Override
    public TranslatedPart nodeValue(BoundExpression.NodeValue value) {
        Node other = evaluation.model().node(value.node()).orElseThrow();
        Row row = layout.rowOf(other.address());
        return new TranslatedPart(
                row.named()
                        .as(
                                textNodes.contains(other.id())
                                        ? ExcelFormula.Type.NUMBER_OR_TEXT
                                        : ExcelFormula.Type.NUMBER),
                value.span(),
                evaluation.values(other.address()),
                layout.isOneCell(other) ? TranslatedPart.Change.WITH_INPUTS : TranslatedPart.Change.BY_PERIOD,
                row);
    }

    @Override
    public TranslatedPart chain(BoundExpression.Chain chain) {
        int frozenTerms = freezing.operationsToFreeze(chain);
        TranslatedPart left = frozenTerms == 0
                ? chain.first().accept(this)
                : freeze(chain.rest().get(frozenTerms - 1).site(), FreezeReasons.ARRAYS);
        for (BoundExpression.Operation next :
                chain.rest().subList(frozenTerms, chain.rest().size())) {
            left = apply(next.site(), List.of(left, next.operand().accept(this)));
        }
        return left;
    }

    @Override
    public TranslatedPart call(BoundExpression.Call call) {
        Optional<String> reason = freezing.reasonFor(call);
        if (reason.isPresent()) {
            return freeze(call.site(), reason.get());
        }
        List<TranslatedPart> arguments = new ArrayList<>();
        for (BoundExpression argument : call.arguments()) {
            if (!isUnbounded(argument)) {
                arguments.add(argument.accept(this));
            }
        }
        return apply(call.site(), arguments);
    }

    @Override
    public TranslatedPart newColumns(BoundExpression.NewColumns columns) {
        return freeze(columns.site(), FreezeReasons.ARRAYS);
    }

    @Override
    public TranslatedPart columnValue(BoundExpression.ColumnValue value) {
        throw new IllegalStateException("Calculated columns are frozen whole.");
    }

    /** A default of infinity, which Excel lacks. Its form leaves the argument out. */
    private static boolean isUnbounded(BoundExpression argument) {
        return argument instanceof BoundExpression.Constant constant
                && constant.value() instanceof NumberValue number
                && Double.isInfinite(number.number());
    }

    private TranslatedPart apply(CallSite site, List<TranslatedPart> arguments) {
        Span span = site.span();
        FormulaParts.Result result = resultAt(site);
        TranslatedPart.Change change = switch (site.function().timing()) {
            case POINTWISE ->
                arguments.stream()
                        .map(TranslatedPart::change)
                        .max(Comparator.naturalOrder())
                        .orElse(TranslatedPart.Change.NEVER);
            case WHOLE_TIMELINE -> TranslatedPart.Change.WITH_INPUTS;
            case BY_PERIOD, ACROSS_PERIODS -> TranslatedPart.Change.BY_PERIOD;
        };
        ExcelFormula formula =
                FunctionForms.write(site.function(), new Arguments(quoted, layout, span, result, arguments));
        return new TranslatedPart(formula, span, result.values(), change, null);
    }

    private TranslatedPart text(String text, Span span) {
        Vector values = Vector.constant(new TextValue(text));
        ExcelFormula literal =
                ExcelFormula.atom('"' + text.replace("\"", "\"\"") + '"').as(ExcelFormula.Type.NUMBER_OR_TEXT);
        TranslatedPart piece = new TranslatedPart(literal, span, values, TranslatedPart.Change.NEVER, null);
        String inQuotes = '"' + text + '"';
        boolean fitsFormula =
                text.length() <= LONGEST_LITERAL && XlsxText.escaped(inQuotes).equals(inQuotes);
        return fitsFormula
                ? piece
                : piece.heldIn(
                        layout.workings().part(quoted, span, RowContent.Role.FORMULA, values, RowContent.CONSTANTS));
    }

    private TranslatedPart freeze(CallSite site, String reason) {
        Span span = site.span();
        Vector values = resultAt(site).values();
        Row row = layout.workings().part(quoted, span, RowContent.Role.FROZEN, values, RowContent.CONSTANTS);
        List<Long> reads = parts.reads(node)
                .filter(read ->
                        read.span().start() >= span.start() && read.span().end() <= span.end())
                .map(Step.Source::node)
                .toList();
        frozen.add(new FrozenPart(node, Workings.quote(quoted, span), reason, row, reads));
        ExcelFormula.Type type =
                CellValues.hasText(values) ? ExcelFormula.Type.NUMBER_OR_TEXT : ExcelFormula.Type.NUMBER;
        return new TranslatedPart(row.named().as(type), span, values, TranslatedPart.Change.BY_PERIOD, row);
    }

    private FormulaParts.Result resultAt(CallSite site) {
        return Objects.requireNonNull(results.get(site));
    }
}
