package dev.drivetree.cli.option;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.data.bundle.ZipReader;
import dev.drivetree.data.bundle.ZipWriter;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.rollup.InferredCells;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.file.JsonText;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.model.json.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The -C option: other values for some nodes, and perhaps a file for the model that has them. */
public final class OverridesOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = {"-C", "--configfile"},
            arity = "1..2",
            paramLabel = "OVERRIDES [OUT]",
            hideParamSyntax = true,
            description =
                    "A JSON object of node names or addresses, and numbers, lists or formulas; and a file for the changed model. Give it after MODEL.")
    private List<Path> files = new ArrayList<>();

    /** The model with the overrides in that scenario, or in Baseline. It is saved, if that was asked for. */
    public Model applyTo(ModelArgument file, ModelArgument.Opened opened, long scenario) throws IOException {
        if (files.isEmpty()) {
            return opened.model();
        }
        requireOneUseAfterModel();
        Model model = opened.model();
        Map<ResultAddress, Replacement> overrides = read(model, Shapes.of(model.resolved(scenario)));
        Model changed = scenario == Layer.BASELINE
                ? EditTranslator.inModel(model, overrides, InferredCells::new)
                : inScenario(model, scenario, overrides);
        if (files.size() > 1) {
            save(changed, files.get(1), file, opened);
        }
        return changed;
    }

    /** The scenario's own narrower overrides would win, so they are reset. */
    private static Model inScenario(Model model, long scenario, Map<ResultAddress, Replacement> overrides) {
        List<ResultAddress> addresses = List.copyOf(overrides.keySet());
        Stream<Edit> resets = model.overridesIn(scenario).stream()
                .map(NodeOverride::address)
                .filter(own -> addresses.stream()
                        .anyMatch(given ->
                                given.node() == own.node() && model.dimensions().isWithin(own.items(), given.items())))
                .map(own -> new Edit.SetOverride(scenario, own, Optional.empty()));
        Stream<Edit> changes = IntStream.of(model.dimensions().widestFirst(addresses))
                .mapToObj(addresses::get)
                .map(address -> new Edit.SetOverride(scenario, address, Optional.ofNullable(overrides.get(address))));
        return EditTranslator.translate(model, Stream.concat(resets, changes).toList())
                .model();
    }

    /** Otherwise "-C overrides model out" would take the model for the file to write. */
    private void requireOneUseAfterModel() {
        List<ArgSpec> given = command.commandLine().getParseResult().matchedArgs();
        ArgSpec own = command.findOption("-C");
        if (Collections.frequency(given, own) > 1
                || (files.size() > 1
                        && given.indexOf(own)
                                < given.indexOf(command.positionalParameters().get(0)))) {
            throw new CommandException("Give -C once, after the model: MODEL -C OVERRIDES [OUT].");
        }
    }

    private Map<ResultAddress, Replacement> read(Model model, Shapes shapes) {
        try {
            return JsonText.read(OptionFile.read(files.get(0)), json -> {
                Map<ResultAddress, Replacement> overrides = new LinkedHashMap<>();
                Json.object(json)
                        .properties()
                        .forEach(entry -> Json.at(entry.getKey(), () -> {
                            NamedResult node = shapes.requireFit(model.requireResult(entry.getKey()));
                            Replacement replacement = Replacement.read(entry.getValue());
                            NodeOverride.requireFit(node.address(), replacement);
                            if (overrides.put(node.address(), replacement) != null) {
                                throw new ModelException(node.label() + " is given twice.");
                            }
                            return node;
                        }));
                return overrides;
            });
        } catch (ModelException refusal) {
            throw new CommandException("Cannot use " + files.get(0) + ". " + refusal.getMessage(), refusal);
        }
    }

    private void save(Model changed, Path target, ModelArgument file, ModelArgument.Opened opened) throws IOException {
        if (Files.exists(target) && Files.isSameFile(target, files.get(0))) {
            throw new CommandException(target + " holds the overrides. Name another file.");
        }
        if (target.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
            file.save(target, out -> ZipWriter.write(BundleFiles.of(changed, opened.context()), out));
        } else {
            Model moved = DatasourceLink.replaced(changed, link -> seenFrom(target, link));
            file.save(target, out -> out.write(ModelFile.write(moved).getBytes(StandardCharsets.UTF_8)));
        }
    }

    /** A data file's path is relative to the model file, wherever that is saved. */
    private DatasourceLink seenFrom(Path target, DatasourceLink link) {
        Path source = command.positionalParameters().get(0).getValue();
        try {
            if (!link.files().isEmpty() && ZipReader.isZip(source)) {
                throw new CommandException(
                        "The model's data is in its zip, so the name of " + target + " must end in .zip too.");
            }
            Path from = source.toAbsolutePath().resolveSibling("").toRealPath();
            Path to = target.toAbsolutePath().resolveSibling("").toRealPath();
            List<DatasourceLink.LoadFile> moved = link.files().stream()
                    .map(load -> new DatasourceLink.LoadFile(
                            load.load(),
                            to.relativize(from.resolve(load.path().replace('\\', '/'))
                                            .normalize())
                                    .toString()))
                    .toList();
            return new DatasourceLink(link.name(), link.id(), link.revision(), moved, link.read());
        } catch (IOException missing) {
            throw new CommandException("There is no folder for " + target + ".", missing);
        }
    }
}
