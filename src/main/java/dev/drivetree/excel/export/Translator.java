package dev.drivetree.excel.export;

import dev.drivetree.data.write.XlsxText;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.FormulaParts;
import dev.drivetree.engine.function.Catalogue;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Parameter;
import dev.drivetree.engine.function.Timing;
import dev.drivetree.engine.plan.Step;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Expression;
import dev.drivetree.formula.Expression.Chain;
import dev.drivetree.formula.Expression.FunctionCall;
import dev.drivetree.formula.Expression.NumberLiteral;
import dev.drivetree.formula.Expression.Prefixed;
import dev.drivetree.formula.Expression.Reference;
import dev.drivetree.formula.Expression.Term;
import dev.drivetree.formula.Expression.TextLiteral;
import dev.drivetree.formula.Expression.Word;
import dev.drivetree.formula.Parser;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.InitialValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns one node's formula into Excel's, and freezes the smallest parts that have no form there. */
final class Translator {
    /** Excel's limit for text inside a formula. */
    private static final int LONGEST_LITERAL = 255;

    private final Node node;
    private final Evaluation evaluation;
    private final FormulaParts parts;
    private final WorkbookLayout layout;
    private final Set<Long> textNodes;
    private final Map<Span, FormulaParts.Result> results;
    private final List<FrozenPart> frozen = new ArrayList<>();

    Translator(Node node, Evaluation evaluation, FormulaParts parts, WorkbookLayout layout, Set<Long> textNodes) {
        this.node = node;
        this.evaluation = evaluation;
        this.parts = parts;
        this.layout = layout;
        this.textNodes = textNodes;
        this.results = parts.hasParts(node) ? parts.resultsIn(node) : Map.of();
    }

    static Expression expressionOf(Node node) {
        if (node.kind() != NodeKind.PRIOR) {
            return Parser.parse(node.get(Field.FORMULA));
        }
        Expression initial = node.get(Field.INITIAL) instanceof InitialValue.FromNode from
                ? new Reference(from.name(), Span.NONE)
                : new NumberLiteral(((InitialValue.Constant) node.get(Field.INITIAL)).value(), Span.NONE);
        List<Expression> arguments = List.of(new Reference(node.get(Field.OF), Span.NONE), initial);
        return new FunctionCall(new Word("prior", Span.NONE), arguments, Span.NONE);
    }

    /** The node's row. Its helper rows are added to the layout. */
    RowContent line() {
        if (!parts.hasParts(node)) {
            return whollyFrozen(FreezeReasons.ofNode(node));
        }
        Expression whole = expressionOf(node);
        Optional<String> reason = reasonToFreeze(whole);
        if (reason.isPresent()) {
            return whollyFrozen(reason.get());
        }
        ExcelFormula formula = translate(whole).formula().asValue();
        return line(frozen.isEmpty() ? RowContent.Role.FORMULA : RowContent.Role.PARTLY_FROZEN, period -> formula);
    }

    List<FrozenPart> frozen() {
        return frozen;
    }

    private RowContent line(RowContent.Role role, RowContent.Cells cells) {
        return new RowContent(
                layout.rowOf(node), node.name(), node.get(Field.UNIT), role, evaluation.values(node), cells);
    }

    private RowContent whollyFrozen(String reason) {
        List<Long> reads = parts.reads(node).map(Step.Source::node).toList();
        frozen.add(new FrozenPart(node, "", reason, layout.rowOf(node), reads));
        return line(RowContent.Role.FROZEN, RowContent.CONSTANTS);
    }

    private Optional<String> reasonToFreeze(Expression expression) {
        boolean fits = fitsCells(expression);
        if (expression instanceof FunctionCall call) {
            Definition function = Catalogue.function(call.function().text()).orElse(null);
            if (function == null) {
                return Optional.empty();
            }
            if (FunctionForms.find(function.name()).isEmpty()) {
                return Optional.of(
                        FreezeReasons.ofFunction(function.name()).orElse(function.name() + " has no Excel form"));
            }
            fits &= argumentsOf(call, function).stream().allMatch(this::fitsCells);
        } else if (expression instanceof Prefixed prefixed) {
            fits &= fitsCells(prefixed.operand());
        } else if (expression instanceof Chain chain) {
            fits &= termsToFreeze(chain) < chain.rest().size();
        }
        return fits ? Optional.empty() : Optional.of(FreezeReasons.ARRAYS);
    }

    /** Up to the last operator that meets an array or a table. */
    private int termsToFreeze(Chain chain) {
        int count = 0;
        boolean leftFits = fitsCells(chain.first());
        for (int index = 0; index < chain.rest().size(); index++) {
            Term term = chain.rest().get(index);
            count = leftFits && fitsCells(term.operand()) ? count : index + 1;
            leftFits = CellValues.fitCells(resultAt(term.span()).values());
        }
        return count;
    }

    private boolean fitsCells(Expression expression) {
        if (expression instanceof Reference reference) {
            return evaluation.model().node(reference.name()).map(evaluation::values).stream()
                    .allMatch(CellValues::fitCells);
        }
        boolean computed =
                expression instanceof Chain || expression instanceof Prefixed || expression instanceof FunctionCall;
        FormulaParts.Result result = computed ? results.get(expression.span()) : null;
        return result == null || CellValues.fitCells(result.values());
    }

    private TranslatedPart translate(Expression expression) {
        Span span = expression.span();
        Optional<String> reason = reasonToFreeze(expression);
        if (reason.isPresent()) {
            return freeze(span, reason.get());
        }
        if (expression instanceof Chain chain) {
            return chain(chain);
        }
        if (expression instanceof Prefixed prefixed) {
            List<TranslatedPart> operand = List.of(translate(prefixed.operand()));
            return apply(a -> OperatorForms.prefix(prefixed.prefix(), a), Timing.POINTWISE, operand, span);
        }
        if (expression instanceof FunctionCall call) {
            return call(call);
        }
        if (expression instanceof Reference reference) {
            return reference(reference);
        }
        if (expression instanceof NumberLiteral number) {
            return Double.isFinite(number.value())
                    ? TranslatedPart.of(number.value(), span)
                    : TranslatedPart.step(ExcelFormula.NO_ANSWER, span);
        }
        return expression instanceof TextLiteral text ? text(text) : constant((Word) expression);
    }

    private TranslatedPart chain(Chain chain) {
        int frozenTerms = termsToFreeze(chain);
        TranslatedPart left = frozenTerms == 0
                ? translate(chain.first())
                : freeze(chain.rest().get(frozenTerms - 1).span(), FreezeReasons.ARRAYS);
        for (Term term : chain.rest().subList(frozenTerms, chain.rest().size())) {
            List<TranslatedPart> operands = List.of(left, translate(term.operand()));
            left = apply(a -> OperatorForms.infix(term.operator(), a), Timing.POINTWISE, operands, term.span());
        }
        return left;
    }

    private TranslatedPart call(FunctionCall call) {
        Definition function = Catalogue.function(call.function().text()).orElse(null);
        if (function == null) {
            return unknown(call.span());
        }
        List<TranslatedPart> arguments = new ArrayList<>();
        for (Expression argument : argumentsOf(call, function)) {
            arguments.add(translate(argument));
        }
        function.parameters().stream()
                .skip(arguments.size())
                .filter(omitted ->
                        omitted.presence() == Parameter.Presence.DEFAULTED && Double.isFinite(omitted.fallback()))
                .forEach(omitted -> arguments.add(TranslatedPart.of(omitted.fallback(), call.span())));
        return apply(FunctionForms.find(function.name()).orElseThrow(), function.timing(), arguments, call.span());
    }

    private List<Expression> argumentsOf(FunctionCall call, Definition function) {
        if (!call.arguments().isEmpty() || !function.has(Parameter.Presence.REPEATED_OR_LINKED)) {
            return call.arguments();
        }
        Model model = evaluation.model();
        Stream<String> missing =
                node.get(Field.INPUTS).stream().filter(name -> model.node(name).isEmpty());
        Stream<String> linked = parts.linkedInputs(node).stream()
                .map(id -> model.node(id).orElseThrow().name());
        return Stream.concat(missing, linked)
                .<Expression>map(name -> new Reference(name, call.span()))
                .toList();
    }

    private TranslatedPart apply(
            Function<Arguments, ExcelFormula> form, Timing timing, List<TranslatedPart> arguments, Span span) {
        FormulaParts.Result result = resultAt(span);
        TranslatedPart.Change change = switch (timing) {
            case POINTWISE ->
                arguments.stream()
                        .map(TranslatedPart::change)
                        .max(Comparator.naturalOrder())
                        .orElse(TranslatedPart.Change.NEVER);
            case WHOLE_TIMELINE -> TranslatedPart.Change.WITH_INPUTS;
            case BY_PERIOD, ACROSS_PERIODS -> TranslatedPart.Change.BY_PERIOD;
        };
        ExcelFormula formula = form.apply(new Arguments(node, layout, span, result, arguments));
        return new TranslatedPart(formula, span, result.values(), change, null);
    }

    private TranslatedPart reference(Reference reference) {
        Node other = evaluation.model().node(reference.name()).orElse(null);
        if (other == null) {
            return unknown(reference.span());
        }
        Row row = layout.rowOf(other);
        return new TranslatedPart(
                row.named()
                        .as(
                                textNodes.contains(other.id())
                                        ? ExcelFormula.Type.NUMBER_OR_TEXT
                                        : ExcelFormula.Type.NUMBER),
                reference.span(),
                evaluation.values(other),
                other.kind() == NodeKind.NUMBER ? TranslatedPart.Change.WITH_INPUTS : TranslatedPart.Change.BY_PERIOD,
                row);
    }

    private TranslatedPart text(TextLiteral literal) {
        String text = literal.text();
        Vector values = Vector.constant(new TextValue(text));
        ExcelFormula quoted =
                ExcelFormula.atom('"' + text.replace("\"", "\"\"") + '"').as(ExcelFormula.Type.NUMBER_OR_TEXT);
        TranslatedPart piece = new TranslatedPart(quoted, literal.span(), values, TranslatedPart.Change.NEVER, null);
        String inQuotes = '"' + text + '"';
        boolean fitsFormula =
                text.length() <= LONGEST_LITERAL && XlsxText.escaped(inQuotes).equals(inQuotes);
        return fitsFormula
                ? piece
                : piece.heldIn(layout.workings()
                        .part(node, literal.span(), RowContent.Role.FORMULA, values, RowContent.CONSTANTS));
    }

    private static TranslatedPart constant(Word word) {
        return Catalogue.constant(word.text())
                .map(number -> TranslatedPart.of(number, word.span()))
                .map(piece -> switch (word.text().toLowerCase(Locale.ROOT)) {
                    case "pi" -> piece.writtenAs(ExcelFormula.fill("PI()"));
                    case "e" -> piece.writtenAs(ExcelFormula.fill("EXP(1)"));
                    default -> piece;
                })
                .orElseGet(() -> unknown(word.span()));
    }

    private static TranslatedPart unknown(Span span) {
        return TranslatedPart.step(ExcelFormula.atom("#NAME?"), span);
    }

    private TranslatedPart freeze(Span span, String reason) {
        Vector values = resultAt(span).values();
        Row row = layout.workings().part(node, span, RowContent.Role.FROZEN, values, RowContent.CONSTANTS);
        List<Long> reads = parts.reads(node)
                .filter(read ->
                        read.span().start() >= span.start() && read.span().end() <= span.end())
                .map(Step.Source::node)
                .toList();
        frozen.add(new FrozenPart(node, Workings.quote(node, span), reason, row, reads));
        ExcelFormula.Type type =
                CellValues.hasText(values) ? ExcelFormula.Type.NUMBER_OR_TEXT : ExcelFormula.Type.NUMBER;
        return new TranslatedPart(row.named().as(type), span, values, TranslatedPart.Change.BY_PERIOD, row);
    }

    private FormulaParts.Result resultAt(Span span) {
        return Objects.requireNonNull(results.get(span));
    }
}
