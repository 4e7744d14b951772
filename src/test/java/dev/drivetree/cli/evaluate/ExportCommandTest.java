package dev.drivetree.cli.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.cli.Main;
import dev.drivetree.testing.XlsxFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ExportCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    private Path folder;

    @Test
    void writesAScenarioOverAnEarlierWorkbook() throws IOException {
        Path target = Files.writeString(folder.resolve("shop.xlsx"), "earlier");

        assertThat(export(model("shop.json", "[Price] * 2"), target, "--scenario", "dear"))
                .isZero();

        assertThat(lastValue(target, "Result")).isEqualTo(12.0);
        assertThat(out.toString() + err).isEmpty();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("shop.json", "shop.xlsx");
    }

    @Test
    void listsWhatIsFrozen() throws IOException {
        assertThat(export(model("shop.json", "[Price] * rand()"), folder.resolve("shop.xlsx")))
                .isZero();

        assertThat(err.toString())
                .contains("Result is written as values: only rand(), because Excel cannot repeat its random draws.");
    }

    @Test
    void aFailedNodeIsReportedAndStillWritten() throws IOException {
        Path target = folder.resolve("shop.xlsx");

        assertThat(export(model("shop.json", "[Price] / 0"), target)).isEqualTo(1);

        assertThat(err.toString()).startsWith("Result: division by zero");
        assertThat(lastValue(target, "Result")).isEqualTo(new XlsxFile.ErrorCode("#DIV/0!"));
    }

    @Test
    void refusesTargetsThatItCannotUse() throws IOException {
        Path model = model("shop.json", "1");

        assertThat(export(model, Files.createDirectory(folder.resolve("old.xlsx"))))
                .isEqualTo(2);
        assertThat(export(model, folder.resolve("absent/shop.xlsx"))).isEqualTo(2);
        assertThat(export(model, folder.resolve("shop.csv"))).isEqualTo(2);

        assertThat(err.toString()).contains("is a folder", "There is no folder", "ends in .xlsx");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("shop.json", "old.xlsx");
    }

    @Test
    void neverOverwritesTheModelOrItsData() throws IOException {
        Path data = Files.writeString(folder.resolve("till.csv"), "cups\n1\n");
        String text = """
                {"format": 1, "datasources": [{"name": "Till", "file": "till.csv"}], "nodes": []}""";
        Path model = Files.writeString(folder.resolve("shop.json"), text);

        for (Path input : List.of(model, data)) {
            Path link = Files.createSymbolicLink(folder.resolve(input.getFileName() + ".xlsx"), input);
            assertThat(export(model, link)).isEqualTo(2);
        }

        assertThat(err.toString().lines()).hasSize(2).allMatch(line -> line.contains("the model or its data"));
        assertThat(model).hasContent(text);
        assertThat(data).hasContent("cups\n1\n");
    }

    @Test
    void aRefusedModelLeavesAnEarlierWorkbookWhole() throws IOException {
        Path model = model("shop.json", "1");
        Files.writeString(model, Files.readString(model).replace("\"periods\": 3", "\"periods\": 20000"));
        Path target = Files.writeString(folder.resolve("shop.xlsx"), "earlier");

        assertThat(export(model, target)).isEqualTo(2);

        assertThat(err.toString()).startsWith("An Excel sheet has room for 16,381 periods");
        assertThat(target).hasContent("earlier");
    }

    private Path model(String name, String formula) throws IOException {
        return Files.writeString(folder.resolve(name), """
                {"format": 1, "timeline": {"start": "2027-01-01", "step": "day", "periods": 3},
                 "nodes": [{"name": "Price", "kind": "number", "value": 4},
                           {"name": "Result", "kind": "formula", "formula": "%s"}],
                 "scenarios": [{"name": "Dear", "overrides": {"Price": 6}}]}""".formatted(formula));
    }

    private int export(Path model, Path target, String... options) {
        String[] arguments = Stream.concat(Stream.of(model.toString(), target.toString()), Stream.of(options))
                .toArray(String[]::new);
        return Main.execute(
                new CommandLine(new ExportCommand()), arguments, new PrintWriter(out), new PrintWriter(err));
    }

    private static @Nullable Object lastValue(Path workbook, String node) throws IOException {
        List<XlsxFile.Cell> row = Objects.requireNonNull(
                new XlsxFile(Files.readAllBytes(workbook)).nodeRows().get(node));
        return row.get(row.size() - 1).value();
    }
}
