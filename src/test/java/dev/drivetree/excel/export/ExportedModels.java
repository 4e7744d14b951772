package dev.drivetree.excel.export;

import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.number;
import static dev.drivetree.testing.Models.series;

import dev.drivetree.formula.Names;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.InitialValue;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The models that are exported and recalculated, besides the examples. All have the same inputs. */
final class ExportedModels {
    static final Timeline MONTHS = new Timeline(LocalDateTime.of(2027, 10, 31, 0, 0), Timeline.Step.MONTH, 6);
    static final Map<String, Double> CHANGES = Map.of("N", 3.0, "Rate", 0.25, "Zero", 1.0);

    /** Has the functions that need dimensions. */
    static final Path SHOPS = Path.of("src/test/resources/excel/shops.model.json");

    private ExportedModels() {}

    static List<String> listedFormulas() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/excel/formulas.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    static Model of(Timeline timeline, List<String> formulas) {
        return ofNodes(
                timeline,
                IntStream.range(0, formulas.size())
                        .mapToObj(index ->
                                formula("Case " + index, formulas.get(index).replace("[Self]", "[Case " + index + "]")))
                        .toList());
    }

    static Model ofNodes(Timeline timeline, List<Node> others) {
        List<Node> nodes = new ArrayList<>(List.of(
                number("N", 2),
                number("Rate", 0.125),
                number("Zero", 0),
                series("Sales", 10, 20, 30, 40, 25, 5).with(Field.FILL, Fill.FORWARD),
                series("Flow", -100, 50, 60, 30, -20, 45),
                formula("Level", "[Rate] / 2"),
                formula("Region", "if([Zero], 'South', 'North')")));
        nodes.addAll(others);
        return Models.model(timeline, nodes);
    }

    /** Formulas past each of Excel's limits. */
    static Model oversized() {
        List<Node> nodes = new ArrayList<>();
        IntStream.range(0, 300).forEach(index -> nodes.add(formula("Cost " + index, index + " * [N]")));
        String[] costs = nodes.stream().map(Node::name).toArray(String[]::new);
        String cases = IntStream.range(0, 200)
                .mapToObj(index -> index + ", " + index * index)
                .collect(Collectors.joining(", "));
        nodes.add(formula("Linked", "sum() + median() + count()", costs));
        nodes.add(formula("Long", "[Sales] * [N] + ".repeat(3_000) + "1"));
        nodes.add(formula("Deep", "abs(1 - ".repeat(150) + "[N] * [Sales]" + ")".repeat(150)));
        nodes.add(formula("Repeated", "safedivide(".repeat(30) + "[Sales]" + ", [N])".repeat(30)));
        nodes.add(formula("Cases", "switch([Sales] * [N], " + cases + ")"));
        nodes.add(formula("Tests", "and(" + "[N] > 1, ".repeat(400) + "[Flow] > 0)"));
        nodes.add(formula("Prose", "if([Zero], '" + "word ".repeat(100) + "', 1)"));
        return ofNodes(MONTHS, nodes);
    }

    /** Names that Excel could misread, the other kinds of node, and formulas that do not run. */
    static Model awkward() {
        List<String> names = List.of(
                "Q1",
                "R1C1",
                "r",
                "C",
                "TRUE",
                "2027",
                "a b",
                "a_b",
                "a-b",
                "Sum",
                "Tax",
                "Größe",
                "売上",
                "€",
                "🙂",
                "=1+1",
                "<b>&",
                "Period start",
                "Print Area",
                "a_x0041_b",
                "E5",
                "Model",
                "x".repeat(400));
        List<Node> nodes = new ArrayList<>();
        names.forEach(name -> nodes.add(formula(name, "[N] * " + nodes.size() + " + month()")));
        nodes.add(formula("All", names.stream().map(Names::reference).collect(Collectors.joining(" + "))));
        double gap = Series.BLANK;
        for (Fill fill : Fill.values()) {
            nodes.add(series("Gaps " + fill, gap, 4, gap, gap, 10).with(Field.FILL, fill));
            nodes.add(series("Beyond " + fill, 1, gap, gap, gap, gap, gap, gap, 15)
                    .with(Field.FILL, fill));
        }
        nodes.add(Models.prior("Opening", "Closing").with(Field.INITIAL, new InitialValue.FromNode("N")));
        nodes.add(Models.prior("Before", "Sales").with(Field.INITIAL, new InitialValue.Constant(-3)));
        nodes.add(formula("Closing", "sum()", "Opening", "Flow"));
        nodes.add(formula("Unfinished", "1 +"));
        nodes.add(formula("Circle", "[Circle] + 1"));
        nodes.add(formula("Rescued", "iferror([Circle], [N]) + iferror([Unfinished], [N])"));
        nodes.add(formula("Drawn", "[N] * normal(1, 0.1) + cumulative([Rate] * rand())"));
        nodes.add(formula("Grid", "array(1, 2) * 3"));
        nodes.add(formula("From grid", "[N] * arraysum([Grid] + 1)"));
        return ofNodes(MONTHS, nodes);
    }
}
