package dev.drivetree;

import static dev.drivetree.testing.Models.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.engine.rollup.RollUps;
import dev.drivetree.engine.script.WaitLimit;
import dev.drivetree.engine.value.TablesValue;
import dev.drivetree.engine.warning.Warnings;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.model.time.Per;
import dev.drivetree.python.PythonMode;
import dev.drivetree.testing.Models;
import dev.drivetree.testing.Pythons;
import dev.drivetree.workspace.home.Examples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each example against figures worked out here, without the engine. */
class ExamplesTest {
    @Test
    void coffeeShop() {
        double january = Math.round(210 * 31 * 0.85 * 0.5) * (4.5 - 1.35) - 4200 - 11_000;
        double february = Math.round(210 * 28 * 0.9 * 0.5625) * (4.5 - 1.35) - 4200 - 11_000;

        Evaluation shop = evaluate("Coffee shop");
        assertThat(numbers(shop, "Cash")[1]).isCloseTo(40_000 + january + february, within(1e-6));
        assertThat(byYear(shop, "Rent")).containsExactly(12 * 4200, 12 * 4200);
    }

    @Test
    void bakeryBudget() throws IOException {
        Evaluation bakery = evaluate("Bakery budget");
        double bread = Files.readAllLines(Path.of("examples/bakery-tills.csv")).stream()
                .filter(line -> line.startsWith("York,Bread,"))
                .flatMap(line -> Stream.of(line.split(",", -1)).skip(2).limit(5))
                .mapToDouble(Double::parseDouble)
                .sum();
        // December to June, of which December is busy and January quiet.
        bread += 3.9 * (Math.round(120 * 31 * 1.2) + Math.round(120 * 31 * 0.85) + 120 * (28 + 31 + 30 + 31 + 30));
        double rate = 0.075 / 12;
        double instalment = 60_000 * rate / (1 - Math.pow(1 + rate, -48));

        assertThat(byYear(bakery, "Sales{Shop: York}{Product: Bread}")[0]).isCloseTo(bread, within(1e-6));
        assertThat(numbers(bakery, "Sales{Region: North}")[8])
                .isCloseTo(31 * (290 * 3.9 + 44 * 7.5 + 105 * 2.2), within(1e-6));
        assertThat(numbers(bakery, "Shop contribution{Shop: Bath}")[8])
                .isCloseTo(
                        31 * (80 * 3.9 * 0.69 + 16 * 7.5 * 0.64 + 50 * 2.2 * 0.72) - 3800 - 2900 - 2500, within(1e-6));
        assertThat(byYear(bakery, "Rent")).containsOnly(108_000);
        assertThat(byYear(bakery, "Depreciation")).containsExactly(14_400, 14_400 + 10 * 500, 14_400 + 12 * 500);
        assertThat(numbers(bakery, "Wages")[8]).isCloseTo(24_500 + 4200 * 17 / 31.0, within(1e-6));
        assertThat(byYear(bakery, "Loan")[2])
                .isCloseTo(instalment * (1 - Math.pow(1 + rate, -12)) / rate, within(1e-6));
        assertThat(byYear(bakery, "Margin")[0])
                .isCloseTo(byYear(bakery, "Profit")[0] / byYear(bakery, "Revenue")[0], within(1e-12));
        assertThat(byYear(bakery, "Assets")).containsExactly(byYear(bakery, "Liabilities and equity"), within(1e-6));
        for (String scenario : List.of("Baseline", "Plan alone", "Price cut")) {
            Model resolved = bakery.model().resolved(bakery.model().layers().scenarioNamed(scenario));
            assertThat(numbers(bakery.after(resolved), "Out of balance"))
                    .as(scenario)
                    .containsOnly(0);
        }
    }

    @Test
    void productLaunch() {
        Evaluation launch = evaluate("Product launch");
        double margin = 100 - numbers(launch, "Cost per unit")[0];

        assertThat(numbers(launch, "Cash")[35])
                .isCloseTo(
                        Arrays.stream(numbers(launch, "Units sold")).sum() * margin - 36 * 55_000 - 900_000,
                        within(1e-6));
    }

    @Test
    void subscriptionBusiness() {
        double customers = 400;
        double joinedThisYear = 0;
        for (int month = 0; month < 36; month++) {
            double marketing =
                    month <= 12 ? 20_000 + 16_000 * month / 12.0 : Math.min(48_000, 36_000 + 1000 * (month - 12));
            joinedThisYear = month % 12 == 0 ? 0 : joinedThisYear;
            customers += marketing / 320 - (customers - joinedThisYear) * 0.025 - joinedThisYear * 0.04;
            joinedThisYear += marketing / 320 - joinedThisYear * 0.04;
        }

        assertThat(numbers(evaluate("Subscription business"), "Recurring revenue")[35])
                .isCloseTo(customers * 49 * 1.05 * 1.05, within(1e-6));
    }

    @Test
    void copperMine() {
        Evaluation mine = evaluate("Copper mine");
        double[] flows = numbers(mine, "Cash flow");
        double yearlyReturn = numbers(mine, "Yearly return")[0];
        double atThatReturn = 0;
        for (int month = 0; month < flows.length; month++) {
            atThatReturn += flows[month] / Math.pow(1 + yearlyReturn, month / 12.0);
        }

        assertThat(numbers(mine, "Stockpile")[0])
                .isCloseTo(150_000 + 14 * 744 * 0.78 / 0.9 * 180 / 3.6 - 640 * 744, within(1e-6));
        assertThat(atThatReturn).isCloseTo(0, within(1.0));
    }

    @Test
    void oreBlend() throws IOException {
        double tonnes = 0;
        double iron = 0;
        double penalty = 0;
        for (String line : Files.readAllLines(Path.of("examples/ore-assays.csv"))) {
            String[] cells = line.split(",", -1);
            if (cells[0].startsWith("2027-12") && Double.parseDouble(cells[4]) >= 56.5) {
                double parcel = Double.parseDouble(cells[3]);
                tonnes += parcel;
                iron += parcel * Double.parseDouble(cells[4]);
                penalty += parcel * Math.max(Double.parseDouble(cells[5]) - 4, 0) * 3;
            }
        }
        double grade = iron / tonnes;
        double price = grade < 60 ? 62 + (grade - 56) * 33 / 4 : 95 + (grade - 60) * 23 / 3;

        assertThat(numbers(evaluate("Ore blend"), "Revenue")[11]).isCloseTo(tonnes * price - penalty, within(1e-6));
    }

    @Test
    void loanInPython() {
        double balance = 80_000;
        double interest = 0;
        double rate = 0.07 / 12;
        for (int left = 60; left > 0; left--) {
            interest += balance * rate;
            balance = Math.max(0, balance * (1 + rate) - balance * rate / (1 - Math.pow(1 + rate, -left)) - 250);
        }

        assertThat(numbers(evaluate("Loan in Python"), "Total interest")[0]).isCloseTo(interest, within(1e-6));
    }

    @Test
    void truckFuel() throws IOException {
        List<String[]> log = Files.readAllLines(Path.of("examples/truck-log.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        ToDoubleBiFunction<String, Integer> total = (start, column) -> log.stream()
                .filter(cells -> cells[0].startsWith(start) || cells[1].equals(start))
                .mapToDouble(cells -> Double.parseDouble(cells[column]))
                .sum();
        Evaluation fuel = evaluate("Truck fuel");

        assertThat(numbers(fuel, "Fuel cost")[1]).isCloseTo(1.8 * total.applyAsDouble("2027-02", 4), within(1e-6));
        assertThat(numbers(fuel, "Best cost per km")[0])
                .isCloseTo(1.8 * total.applyAsDouble("T1", 4) / total.applyAsDouble("T1", 2), within(1e-9));
        assertThat(((TablesValue) Models.values(fuel, "Dear weeks").get(0)).tables())
                .hasSize(3);
    }

    @Test
    void everyFileIsOfferedAndIsAsExportWouldWriteIt() throws IOException {
        List<String> files = new ArrayList<>();
        try (Stream<Path> paths = Files.list(Path.of("examples"))) {
            for (Path path : paths.filter(file -> file.toString().endsWith(ModelFile.EXTENSION))
                    .toList()) {
                files.add(Files.readString(path));
            }
        }

        assertThat(Examples.ALL.stream().map(Bundle::model).map(ModelFile::write))
                .containsExactlyInAnyOrderElementsOf(files);
    }

    private static double[] byYear(Evaluation baseline, String name) {
        return Models.rolledUp(baseline.model(), baseline, name, Per.YEAR);
    }

    private static Evaluation evaluate(String name) {
        Bundle bundle = Examples.ALL.stream()
                .filter(example -> example.model().name().equals(name))
                .findFirst()
                .orElseThrow();
        Model model = bundle.model();
        Map<String, EvaluationContext.Supply> data = new HashMap<>();
        bundle.data().forEach((key, loads) -> data.put(key, new EvaluationContext.Available(loads)));
        Evaluation evaluation = Evaluation.of(
                model,
                new EvaluationContext(data, Pythons.runtime(PythonMode.CPYTHON).session(), WaitLimit.FULL));
        assertThat(model.nodes())
                .allSatisfy(node -> assertThat(evaluation.problems(node)).isEmpty());
        RollUps rollUps = RollUps.of(evaluation);
        assertThat(Warnings.of(evaluation)).isEmpty();
        assertThat(model.nodes().stream()
                        .filter(node -> rollUps.rule(node.address(), evaluation.values(node.address()))
                                .guessed())
                        .map(Node::name))
                .as("roll-ups that are guesses")
                .isEmpty();
        return evaluation;
    }
}
