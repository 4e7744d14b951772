package dev.drivetree.cli.evaluate;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.cli.option.ModelArgument;
import dev.drivetree.cli.output.ErrorList;
import dev.drivetree.cli.output.TextTable;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.engine.warning.Warnings;
import dev.drivetree.excel.export.ExcelExport;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Writes a model as an Excel workbook with live formulas.")
public final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ModelArgument file;

    @Parameters(index = "1", paramLabel = "FILE.xlsx", description = "The workbook to write or replace.")
    private Path target;

    @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario to export (default: Baseline).")
    private String scenarioName = Layer.BASELINE_NAME;

    @Override
    public Integer call() throws IOException {
        try (ModelArgument.Opened opened = file.open()) {
            Model whole = opened.model();
            if (!target.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
                throw new CommandException("Excel would not open " + target + ". Give it a name that ends in .xlsx.");
            }
            long scenario = whole.layers().scenarioNamed(scenarioName);
            Evaluation evaluation = Evaluation.of(whole.resolved(scenario), opened.context());
            ExcelExport export = ExcelExport.of(evaluation, whole.layers().nameOf(scenario));
            file.save(target, export::write);
            PrintWriter err = command.commandLine().getErr();
            export.frozen()
                    .forEach(frozen -> err.println(
                            TextTable.printable(frozen.node() + " is written as values: " + frozen.reason() + ".")));
            ErrorList.printWarnings(
                    Warnings.of(evaluation).stream().map(Warning::message).toList(), err);
            return ErrorList.print(evaluation, evaluation.model().results(), err);
        }
    }
}
