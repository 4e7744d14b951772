package dev.drivetree.cli.analysis;

import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.LocalRunner;
import dev.drivetree.analysis.ProgressListener;
import dev.drivetree.analysis.Question;
import dev.drivetree.analysis.ReportFormat;
import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.cli.option.ModelArgument;
import dev.drivetree.cli.option.ThreadsOption;
import dev.drivetree.cli.output.ErrorList;
import dev.drivetree.cli.output.OutputFormat;
import dev.drivetree.cli.output.ProgressLine;
import dev.drivetree.cli.output.TextTable;
import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.value.Decimals;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the analysis commands share: they ask one question of a model file, and print or save its report. */
abstract class AnalysisCommand implements Callable<Integer> {

    static final String ADDRESS = "The result: a node, or a cell or a subtotal such as 'Revenue{Region: North}'.";

    private static final MathContext SHOWN = new MathContext(10);

    @Spec
    private CommandSpec command;

    @Mixin
    private ModelArgument file;

    @Mixin
    private OutputFormat format;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Save the results as .csv, .xlsx or .json instead of printing them.")
    private @Nullable Path output;

    @Mixin
    private ThreadsOption cores;

    abstract Question question();

    @Override
    public Integer call() throws IOException {
        int threads = cores.threads(ThreadsOption.cores(), 1);
        Question question = question();
        Optional<ReportFormat> saved = Optional.ofNullable(output).map(AnalysisCommand::formatOf);
        PrintWriter err = command.commandLine().getErr();
        AnalysisReport report;
        String title;
        try (ModelArgument.Opened opened = file.open();
                ProgressLine progress = ProgressLine.of(err, "Evaluating")) {
            report = LocalRunner.run(
                    question.askOf(opened.model()), opened.context(), threads, new Printing(err, progress));
            title = question.title(opened.model(), new NumberDisplay(Locale.ROOT));
        }
        if (output != null) {
            saved.orElseThrow().require(report);
            file.save(output, out -> saved.orElseThrow().write(report, title, out));
        } else {
            print(report, command.commandLine().getOut());
        }
        report.notes().stream().map(TextTable::printable).forEach(err::println);
        return ErrorList.print(report.failures(), err);
    }

    private static ReportFormat formatOf(Path path) {
        return Stream.of(ReportFormat.values())
                .filter(each -> path.toString().toLowerCase(Locale.ROOT).endsWith("." + each.extension()))
                .findFirst()
                .orElseThrow(() -> new CommandException("The name after --output must end in .csv, .xlsx or .json."));
    }

    private void print(AnalysisReport report, PrintWriter out) throws IOException {
        if (format.isJson()) {
            OutputFormat.printJson(out, report::writeJson);
            return;
        }
        Rows rows = report.rows();
        TextTable table = new TextTable();
        table.add(rows.header());
        for (int index = 0; index < rows.count(); index++) {
            int row = index;
            table.add(IntStream.range(0, rows.header().size())
                    .mapToObj(column -> shown(rows.cell(row, column)))
                    .toList());
        }
        table.print(out);
    }

    private static String shown(@Nullable Object cell) {
        return cell instanceof Double number
                ? Decimals.plain(BigDecimal.valueOf(number).round(SHOWN).doubleValue())
                : Objects.toString(cell, "");
    }

    /** A print in a node would otherwise come once for every case and period. */
    private static final class Printing implements ProgressListener {
        private static final int MOST_LINES = 1_000;

        private final PrintWriter err;
        private final ProgressLine progress;
        private final AtomicLong lines = new AtomicLong();

        Printing(PrintWriter err, ProgressLine progress) {
            this.err = err;
            this.progress = progress;
        }

        @Override
        public void reached(double share) {
            progress.accept(share);
        }

        @Override
        public boolean isWanted() {
            return true;
        }

        @Override
        public void log(String line) {
            long before = lines.getAndIncrement();
            if (before <= MOST_LINES) {
                progress.close();
                err.println(before < MOST_LINES ? TextTable.printable(line) : "Further prints are left out.");
            }
        }
    }
}
