package dev.drivetree.ui.calculator;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.drivetree.engine.display.Tabular;
import dev.drivetree.engine.value.TablesValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.link.Mentions;
import dev.drivetree.model.script.Calculation;
import dev.drivetree.ui.widget.FormulaWidget.Snippet;
import dev.drivetree.ui.workbench.Workbench;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the calculator's tree offers to insert: the input's columns, the other calculations, and functions. */
final class Snippets {
    private static final int MOST_COLUMNS = 1_000;
    private static final List<Snippet> FUNCTIONS = readFunctions();

    private Snippets() {}

    static List<Snippet> of(Calculations calculations) {
        Workbench workbench = calculations.workbench();
        Node node = calculations.node();
        List<Node> inputs = inputsOf(calculations);
        Map<String, Snippet> columns = new LinkedHashMap<>();
        for (int index = 0; index < inputs.size(); index++) {
            Node input = inputs.get(index);
            Value value = workbench
                    .results()
                    .shown()
                    .sample(input, workbench.focus().items(), workbench.focus().period());
            boolean each = node.get(Field.EACH_INPUT);
            String whole = "arg" + (inputs.size() > 1 && !each ? "[" + index + "]" : "")
                    + (value instanceof TablesValue && !each ? "[0]" : "");
            List<String> names = Tabular.columnNames(value);
            if (names.isEmpty()) {
                columns.putIfAbsent(whole, new Snippet("Input columns", input.name(), whole, whole));
            }
            for (String name : names) {
                String insert = whole + "[" + Calculation.literal(name) + "]";
                columns.putIfAbsent(insert, new Snippet("Input columns", name, insert, insert + " of " + input.name()));
            }
        }
        Stream<Snippet> results = calculations.all().stream()
                .filter(other -> !calculations.selected().equals(Optional.of(other)))
                .map(calculation -> {
                    String insert = "res[" + Calculation.literal(calculation.name()) + "]";
                    return new Snippet("Calculations", calculation.name(), insert, insert);
                });
        Stream<Snippet> fromPlugins = workbench.libraries().all().stream()
                .flatMap(library -> library.plugins().stream()
                        .flatMap(plugin -> plugin.entries().stream())
                        .map(entry -> new Snippet(
                                entry.group().isEmpty() ? library.name() : entry.group(),
                                entry.label(),
                                entry.insert(),
                                entry.tooltip())));
        return Stream.of(columns.values().stream().limit(MOST_COLUMNS), results, fromPlugins, FUNCTIONS.stream())
                .flatMap(snippets -> snippets)
                .toList();
    }

    static List<Node> inputsOf(Calculations calculations) {
        return Mentions.inputsInOrder(calculations.workbench().model(), calculations.node());
    }

    private static List<Snippet> readFunctions() {
        try (InputStream json = Snippets.class.getResourceAsStream("/calculator/functions.json")) {
            return List.of(new ObjectMapper().readValue(json, Snippet[].class));
        } catch (IOException damagedJar) {
            throw new UncheckedIOException(damagedJar);
        }
    }
}
