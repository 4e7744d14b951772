package dev.drivetree.excel.export;

import dev.drivetree.data.write.XlsxText;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.NodeParts;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.ExcelForm;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns one node's formulas into Excel's, a cell at a time, and freezes the smallest parts that have no form there. */
final class Translator implements BoundExpression.Visitor<TranslatedPart> {
    /** Excel's limit for text inside a formula. */
    private static final int LONGEST_LITERAL = 255;

    private final Node node;
    private final Translation translation;
    private final Evaluation evaluation;
    private final WorkbookLayout layout;
    private final NodeParts parts;
    private final FreezeReasons freezing;
    private final List<List<Row>> inheritedRows = new ArrayList<>();

    /** Cells that share a part share its helper rows. */
    private final IdentityHashMap<BoundExpression, TranslatedPart> known = new IdentityHashMap<>();

    /** The parts that are frozen, or that hold one that is. */
    private final Set<BoundExpression> partlyFrozen = Collections.newSetFromMap(new IdentityHashMap<>(0));

    private Quoted quoted;
    private int frozenUses;

    Translator(Node node, NodeParts parts, Translation translation) {
        this.node = node;
        this.quoted = new Quoted(node, "");
        this.translation = translation;
        this.evaluation = translation.evaluation();
        this.layout = translation.layout();
        this.parts = parts;
        this.freezing = new FreezeReasons(parts);
    }

    NodeParts parts() {
        return parts;
    }

    /** Why all of a formula is frozen. Where it is empty, smaller parts may still be. */
    Optional<String> reasonToFreeze(BoundExpression written) {
        parts.values(written);
        return freezing.reasonFor(written);
    }

    /** The rows of the cells of the next definition that a relative override adjusts. */
    void inherit(List<Row> rows) {
        inheritedRows.add(rows);
    }

    /**
     * Its helper rows are added to the layout.
     *
     * @param written as one cell has it
     */
    TranslatedPart translate(Quoted source, BoundExpression written) {
        quoted = source;
        parts.values(written);
        return translate(written);
    }

    /** For what has been translated. */
    boolean isPartlyFrozen(BoundExpression written) {
        return partlyFrozen.contains(written);
    }

    private TranslatedPart translate(BoundExpression written) {
        TranslatedPart piece = known.get(written);
        if (piece == null) {
            int before = frozenUses;
            piece = written.accept(this);
            known.put(written, piece);
            if (frozenUses > before) {
                partlyFrozen.add(written);
            }
        } else if (isPartlyFrozen(written)) {
            frozenUses++;
        }
        return piece;
    }

    @Override
    public TranslatedPart byItems(ByItems expression) {
        throw new IllegalStateException("A formula is exported for one cell at a time.");
    }

    @Override
    public TranslatedPart inherited(BoundExpression.InheritedValue value) {
        Row row = inheritedRows.get(value.definition()).get(value.cell());
        Vector values = parts.values(value);
        return new TranslatedPart(
                row.named()
                        .as(CellValues.hasText(values) ? ExcelFormula.Type.NUMBER_OR_TEXT : ExcelFormula.Type.NUMBER),
                value.span(),
                values,
                TranslatedPart.Change.BY_PERIOD,
                row);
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
        Row row = layout.cellsOf(value.node()).get(value.cell()).row();
        return new TranslatedPart(
                row.named()
                        .as(
                                translation.canBeText(value.node())
                                        ? ExcelFormula.Type.NUMBER_OR_TEXT
                                        : ExcelFormula.Type.NUMBER),
                value.span(),
                evaluation.at(value.node(), value.cell()),
                row.isOneCell() ? TranslatedPart.Change.WITH_INPUTS : TranslatedPart.Change.BY_PERIOD,
                row);
    }

    @Override
    public TranslatedPart chain(BoundExpression.Chain chain) {
        int frozenTerms = freezing.operationsToFreeze(chain);
        TranslatedPart left = frozenTerms == 0
                ? translate(chain.first())
                : freeze(chain.rest().get(frozenTerms - 1).site(), FreezeReasons.ARRAYS);
        for (BoundExpression.Operation next :
                chain.rest().subList(frozenTerms, chain.rest().size())) {
            left = apply(next.site(), List.of(left, translate(next.operand())));
        }
        return left;
    }

    @Override
    public TranslatedPart call(BoundExpression.Call call) {
        Optional<String> reason = freezing.reasonFor(call);
        if (reason.isPresent()) {
            return freeze(call.site(), reason.get());
        }
        if (call.function().excelForm() == ExcelForm.OVER_CELLS) {
            return overCells(call);
        }
        List<TranslatedPart> arguments = new ArrayList<>();
        for (BoundExpression argument : call.arguments()) {
            if (!isUnbounded(argument)) {
                arguments.add(translate(argument));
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

    /** The cells go on rows below each other, so that they are one range. */
    private TranslatedPart overCells(BoundExpression.Call call) {
        call.arguments().forEach(this::translate);
        List<TranslatedPart> cells = call.arguments().stream().map(this::onRow).toList();
        TranslatedPart combined = apply(call.site(), cells);
        return parts.isShared(call.site()) ? layout.workings().hold(quoted.at(call.site()), combined) : combined;
    }

    private TranslatedPart onRow(BoundExpression written) {
        TranslatedPart piece = translate(written);
        if (piece.row() == null) {
            Quoted source = written instanceof BoundExpression.Call call
                    ? quoted.at(call.site())
                    : written instanceof BoundExpression.Chain chain
                            ? quoted.at(chain.rest().get(0).site())
                            : quoted;
            piece = layout.workings().hold(source, piece);
            known.put(written, piece);
        }
        return piece;
    }

    /** A default of infinity, which Excel lacks. Its form leaves the argument out. */
    private static boolean isUnbounded(BoundExpression argument) {
        return argument instanceof BoundExpression.Constant constant
                && constant.value() instanceof NumberValue number
                && Double.isInfinite(number.number());
    }

    private TranslatedPart apply(CallSite site, List<TranslatedPart> arguments) {
        Span span = site.span();
        NodeParts.Result result = parts.resultAt(site);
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
                FunctionForms.write(site.function(), new Arguments(quoted.at(site), layout, span, result, arguments));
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
        Vector values = parts.resultAt(site).values();
        Row row = layout.workings().part(quoted.at(site), span, RowContent.Role.FROZEN, values, RowContent.CONSTANTS);
        translation.frozen().addPart(node, span, quoted.text(span), reason, row);
        frozenUses++;
        ExcelFormula.Type type =
                CellValues.hasText(values) ? ExcelFormula.Type.NUMBER_OR_TEXT : ExcelFormula.Type.NUMBER;
        return new TranslatedPart(row.named().as(type), span, values, TranslatedPart.Change.BY_PERIOD, row);
    }
}
