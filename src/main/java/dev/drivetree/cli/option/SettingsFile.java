package dev.drivetree.cli.option;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.cli.output.TextTable;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The -I option: values for the options that the command line leaves out, for all commands or under one's name. */
public final class SettingsFile implements IDefaultValueProvider {
    private static final Pattern SECTION = Pattern.compile("\\[\\s*(.*?)\\s*]");
    private static final Pattern SETTING = Pattern.compile("([^=\\s]+)\\s*=\\s*(.*)");
    private static final String ALL = "";

    /** By a command's name and an option's. */
    private final Map<List<String>, String> values = new HashMap<>();

    private SettingsFile(Path file, CommandLine program) {
        List<String> lines = read(file).lines().map(String::strip).toList();
        String section = ALL;
        for (int index = 0; index < lines.size(); index++) {
            Matcher heading = SECTION.matcher(lines.get(index));
            try {
                if (heading.matches()) {
                    section = commandNamed(heading.group(1), program);
                } else if (!lines.get(index).matches("([#;].*)?")) {
                    add(lines.get(index), section, program);
                }
            } catch (ModelException refusal) {
                throw new CommandException(
                        TextTable.printable(file + ", line " + (index + 1) + ": " + refusal.getMessage()), refusal);
            }
        }
    }

    /** Looked for before the arguments are parsed, since it supplies their defaults. */
    public static Optional<SettingsFile> namedIn(List<String> arguments, CommandLine program) {
        for (int index = 0; index < arguments.size() && !arguments.get(index).equals("--"); index++) {
            Matcher option =
                    Pattern.compile("(?s)(?:-I=?|--inifile(?:=|$))(.*)").matcher(arguments.get(index));
            if (option.matches() && (!option.group(1).isEmpty() || index + 1 < arguments.size())) {
                return Optional.of(new SettingsFile(
                        Path.of(option.group(1).isEmpty() ? arguments.get(index + 1) : option.group(1)), program));
            }
        }
        return Optional.empty();
    }

    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
        if (!(argument instanceof OptionSpec option)) {
            return null;
        }
        return Stream.of(option.command().name(), ALL)
                .flatMap(section -> Stream.of(option.names()).map(name -> values.get(List.of(section, name))))
                .filter(Objects::nonNull)
                .findFirst()
                // picocli would look a ${name} up.
                .map(value -> value.replace("${", "$${"))
                .orElse(null);
    }

    private void add(String line, String section, CommandLine program) {
        Matcher setting = SETTING.matcher(line);
        if (!setting.matches()) {
            throw new ModelException("Write an option's name, = and its value, as in port = 9000.");
        }
        SortedSet<String> known = program.getSubcommands().values().stream()
                .flatMap(command -> Stream.concat(Stream.of(command), command.getSubcommands().values().stream()))
                .filter(command ->
                        section.equals(ALL) || command.getCommandName().equals(section))
                .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
                .filter(name -> name.startsWith("--")
                        && !List.of("--help", "--version", "--inifile").contains(name))
                .map(name -> name.substring(2))
                .collect(Collectors.toCollection(TreeSet::new));
        if (!known.contains(setting.group(1))) {
            throw Json.unknown("option", setting.group(1), known);
        }
        if (values.put(List.of(section, "--" + setting.group(1)), setting.group(2)) != null) {
            throw new ModelException(setting.group(1) + " is set twice.");
        }
    }

    private static String commandNamed(String name, CommandLine program) {
        return Optional.ofNullable(program.getSubcommands().get(name))
                .orElseThrow(() ->
                        Json.unknown("command", name, program.getSubcommands().keySet()))
                .getCommandName();
    }

    private static String read(Path file) {
        return new String(OptionFile.read(file), StandardCharsets.UTF_8).replaceFirst("^\\uFEFF", "");
    }
}
