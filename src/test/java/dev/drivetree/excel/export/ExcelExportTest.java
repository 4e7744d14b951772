package dev.drivetree.excel.export;

import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.model;
import static dev.drivetree.testing.Models.number;
import static dev.drivetree.testing.Models.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.function.Catalogue;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.excel.export.ExcelExport.Frozen;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.testing.XlsxFile;
import dev.drivetree.testing.XlsxFile.Cell;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ExcelExportTest {
    @Test
    void aFunctionCannotBeDeclaredWithoutItsExcelForm() {
        assertThatThrownBy(() -> Definition.function("twice").giving(call -> call.value(0)))
                .hasMessage("twice must declare its Excel form");
    }

    @Test
    void everyTranslatedFunctionIsRecalculatedByATestAndNoneIsFrozen() throws IOException {
        List<String> formulas = ExportedModels.listedFormulas();
        String shops = Files.readString(ExportedModels.SHOPS);

        assertThat(Catalogue.functions()
                        .filter(function -> FreezeReasons.ofFunction(function).isEmpty())
                        .map(Definition::name))
                .allSatisfy(
                        name -> assertThat(String.join("\n", formulas) + shops).containsPattern("\\b" + name + "\\("));
        assertThat(export(ExportedModels.of(ExportedModels.MONTHS, formulas)).frozen())
                .isEmpty();
    }

    @Test
    void formulasReadByName() throws IOException {
        XlsxFile workbook = workbook(model(
                3,
                number("Unit price", 4),
                series("Cups", 1, 2, 3),
                formula("Revenue", "[Unit price] * ([Cups] + 1) - -[Cups]^2"),
                formula("Cash", "prior([Cash], 10) + [Revenue]")));

        assertThat(formulas(workbook, "Unit price")).containsExactly(null, "Unit_price", "Unit_price");
        assertThat(formulas(workbook, "Revenue")).containsOnly("Unit_price*(Cups+1)-(-(Cups^2))");
        assertThat(formulas(workbook, "Cash")).containsExactly("10+Revenue", "D5+Revenue", "E5+Revenue");
        assertThat(workbook.definedNames())
                .containsEntry("Unit_price", "Model!$D$2")
                .containsEntry("Cups", "Model!A$3");
        assertThat(workbook.sheetNames()).containsExactly("Model", "Nodes");
        assertThat(workbook.part("xl/workbook.xml")).contains("fullCalcOnLoad=\"1\"");
    }

    @Test
    void namesAreUniqueAndNeverAddresses() {
        DefinedNames names = new DefinedNames(Integer.MAX_VALUE);

        assertThat(Stream.of("Q1", "r1c1", "C", "true", "2027 plan", "a b", "A-B", "a b 2", "€", "Größe (m²)")
                        .map(names::claim))
                .containsExactly(
                        "_Q1", "_r1c1", "_C", "_true", "_2027_plan", "a_b", "A_B_2", "a_b_2_2", "Node", "Größe_m");
    }

    @Test
    void showsUnitsFormatsAndDates() throws IOException {
        XlsxFile workbook = workbook(model(
                1,
                number("Price", 4.5).with(Field.UNIT, "$/cup"),
                number("Churn", 0.025).with(Field.FORMAT, NumberStyle.PERCENT),
                number("Opens", 46433).with(Field.FORMAT, NumberStyle.DATE),
                formula("Ore", "1234567").with(Field.FORMAT, NumberStyle.COMPACT),
                formula("Grade", "1 / 3").with(Field.DECIMALS, Optional.of(5L))));
        List<List<Cell>> rows = workbook.rows("Model");

        assertThat(values(rows.get(0))).containsExactly("Test · Baseline", "Unit", "Kind", 46388.0);
        assertThat(values(rows.get(1))).containsExactly("Price", "$/cup", "input", 4.5);
        assertThat(rows.stream().map(row -> workbook.formatOf(row.get(3))))
                .containsExactly(
                        "mmm yyyy", "\"$\"#,##0.00", "#,##0.0%", "d mmm yyyy", "#,##0.00,,\"M\"", "#,##0.00000");
    }

    @Test
    void freezesOnlyTheCallAndNamesTheInputsBehindIt() throws IOException {
        ExcelExport export = export(model(
                2,
                number("Price", 4),
                number("Spread", 0.1),
                number("SEED", 7),
                formula("Sigma", "[Spread] / 2"),
                formula("Revenue", "[Price] * normal(1, [Sigma])"),
                formula("Luck", "rand(3)")));
        XlsxFile workbook = XlsxFile.of(export);

        assertThat(export.frozen())
                .containsExactly(
                        new Frozen("Revenue", "only normal(1, [Sigma]), because Excel cannot repeat its random draws"),
                        new Frozen("Luck", "Excel cannot repeat its random draws"));
        assertThat(formulas(workbook, "Revenue")).containsOnly("Price*Revenue_part1");
        assertThat(workbook.rows("Model").stream().map(row -> row.get(2).value()))
                .containsExactly(
                        "Kind",
                        "input",
                        "input, see Frozen",
                        "input, see Frozen",
                        null,
                        "partly FROZEN",
                        "FROZEN values");
        assertThat(values(workbook.rows("Frozen").get(1)))
                .containsExactly(
                        "Revenue",
                        "normal(1, [Sigma])",
                        "Excel cannot repeat its random draws",
                        "Spread, SEED",
                        "Workings, row 2");
    }

    @Test
    void arraysHaveASheetOfLimitedSize() throws IOException {
        List<List<Cell>> rows = workbook(model(
                        2, formula("Sizes", "arrayfromcsv(size, price\n=small, 3)"), formula("Many", "rand(1, 30000)")))
                .rows("Arrays");

        assertThat(values(rows.get(0))).containsExactly("Sizes · every period (FROZEN values)");
        assertThat(values(rows.get(2))).containsExactly("=small", 3.0);
        assertThat(rows).hasSizeBetween(9_000, 10_010);
        assertThat((String) rows.get(rows.size() - 1).get(0).value()).startsWith("The rest of Many is left out");
    }

    @Test
    void textNeverBecomesAFormula() throws IOException {
        XlsxFile workbook = workbook(model(
                1,
                number("=A1", 1).with(Field.UNIT, "@SUM(1)").with(Field.DESCRIPTION, "=1+1"),
                formula("Quoted", "'\"&A1&\"</f>'")));

        assertThat(workbook.rows("Model").get(1).subList(0, 2))
                .allMatch(cell -> cell.formula() == null)
                .extracting(Cell::value)
                .containsExactly("=A1", "@SUM(1)");
        assertThat(formulas(workbook, "Quoted")).containsExactly("\"\"\"&A1&\"\"</f>\"");
        assertThat(workbook.part("xl/worksheets/sheet2.xml")).contains("=1+1").doesNotContain("</f>");
    }

    @Test
    void formulasStayWithinExcelsLimits() throws IOException {
        XlsxFile workbook = workbook(ExportedModels.oversized());

        assertThat(Stream.of("Model", "Workings")
                        .flatMap(sheet -> workbook.rows(sheet).stream())
                        .flatMap(List::stream)
                        .map(Cell::formula)
                        .filter(Objects::nonNull))
                .isNotEmpty()
                .allSatisfy(formula -> {
                    assertThat(formula).hasSizeLessThan(8_192).doesNotContainPattern("\"[^\"]{256}");
                    assertThat(formula.chars().filter(c -> c == ',').count()).isLessThan(255);
                    assertThat(nesting(formula)).isLessThanOrEqualTo(64);
                });
    }

    @Test
    void theLongestTimelineEndsInTheLastColumn() throws IOException {
        assertThat(workbook(model(16_381, number("A", 1))).part("xl/worksheets/sheet1.xml"))
                .contains("r=\"XFD2\"");
        assertThatThrownBy(() -> export(model(16_382, number("A", 1))))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("room for 16,381 periods, and this model has 16,382");
    }

    @Test
    void workingsEndAtTheLastRowOfASheet() {
        Workings workings = new Workings(new DefinedNames(Integer.MAX_VALUE));
        Runnable add =
                () -> workings.add("Part", "", "", RowContent.Role.FORMULA, null, period -> ExcelFormula.number(0));
        add.run();
        workings.lines().addAll(Collections.nCopies(1_048_573, workings.lines().get(0)));
        add.run();
        assertThatThrownBy(add::run).hasMessageContaining("1,048,576");
    }

    private static int nesting(String formula) {
        int open = 0;
        int deepest = 0;
        for (int at = 0; at < formula.length(); at++) {
            open += formula.charAt(at) == '(' ? 1 : formula.charAt(at) == ')' ? -1 : 0;
            deepest = Math.max(deepest, open);
        }
        return deepest;
    }

    private static ExcelExport export(Model model) {
        return ExcelExport.of(Evaluation.of(model), "Baseline");
    }

    private static XlsxFile workbook(Model model) throws IOException {
        return XlsxFile.of(export(model));
    }

    private static List<@Nullable String> formulas(XlsxFile workbook, String node) {
        return Objects.requireNonNull(workbook.nodeRows().get(node)).stream()
                .skip(Sheet.FIRST_PERIOD_COLUMN)
                .map(Cell::formula)
                .toList();
    }

    private static List<@Nullable Object> values(List<Cell> row) {
        return row.stream().map(Cell::value).toList();
    }
}
