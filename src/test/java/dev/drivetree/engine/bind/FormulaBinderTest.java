package dev.drivetree.engine.bind;

import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.model;
import static dev.drivetree.testing.Models.number;
import static dev.drivetree.testing.Models.prior;
import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.model.Model;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FormulaBinderTest {
    @Test
    void aPriorValueIsBoundLikeTheFormulaThatItStandsFor() {
        Model model = model(1, number("Cash", 1), prior("Opening", "Cash"), formula("Written", "prior([cash])"));

        assertThat(spelt(model, "Opening")).isEqualTo("prior(Cash, 0)").isEqualTo(spelt(model, "Written"));
    }

    @Test
    void linkedInputsDefaultsAndTheSeedBecomeArguments() {
        Model model = model(
                1,
                number("A", 1),
                number("B", 2),
                number("SEED", 3),
                formula("Result", "round(sum()) + rand() * -pi", "A", "B"));

        assertThat(spelt(model, "Result")).isEqualTo("round(sum(A, B), 0) + rand(SEED) * -(pi)");
    }

    @Test
    void aMeaninglessNameBecomesItsErrorAndTheRestStaysBound() {
        Model model = model(1, number("Price", 1), formula("Result", "if([Price], [Prce], nothing(1))"));

        assertThat(spelt(model, "Result")).isEqualTo("if(Price, #NAME, #NAME)");
        assertThat(bind(model, "Result").unknownNames())
                .extracting(UnknownName::replacement)
                .containsExactly("[Price]", null);
    }

    @Test
    void aCalculatedColumnLeavesOpenWhetherANameIsAColumn() {
        Model model =
                model(1, number("Rate", 1), formula("Result", "arraycalculatedcolumn(1, 'x', 'round([t] * [Rate])')"));

        assertThat(spelt(model, "Result")).isEqualTo("1 with x = round(column t * column Rate, 0) or [rate]");
    }

    private static BoundFormula bind(Model model, String name) {
        return FormulaBinder.bind(model.requireNode(name), model, new NameSuggestions(model), Set.of());
    }

    private static String spelt(Model model, String name) {
        return bind(model, name).root().accept(new BoundExpression.Visitor<>() {
            @Override
            public String byItems(ByItems expression) {
                return expression.toString();
            }

            @Override
            public String constant(BoundExpression.Constant constant) {
                if (constant.value() instanceof ErrorValue error) {
                    return "#" + error.kind();
                }
                return constant.word().isEmpty()
                        ? Decimals.plain(((NumberValue) constant.value()).number())
                        : constant.word();
            }

            @Override
            public String nodeValue(BoundExpression.NodeValue value) {
                return model.node(value.node()).orElseThrow().name();
            }

            @Override
            public String inherited(BoundExpression.InheritedValue value) {
                return "inherited " + value.definition();
            }

            @Override
            public String call(BoundExpression.Call call) {
                return call.arguments().stream()
                        .map(argument -> argument.accept(this))
                        .collect(Collectors.joining(", ", call.function().name() + "(", ")"));
            }

            @Override
            public String chain(BoundExpression.Chain chain) {
                return chain.first().accept(this)
                        + chain.rest().stream()
                                .map(next -> " " + next.site().function().name() + " "
                                        + next.operand().accept(this))
                                .collect(Collectors.joining());
            }

            @Override
            public String newColumns(BoundExpression.NewColumns columns) {
                BoundExpression.Column column = columns.columns().get(0);
                return columns.array().accept(this) + " with " + column.name() + " = "
                        + column.formula().accept(this) + " or "
                        + columns.nodes().keySet();
            }

            @Override
            public String columnValue(BoundExpression.ColumnValue value) {
                return "column " + value.name();
            }
        });
    }
}
