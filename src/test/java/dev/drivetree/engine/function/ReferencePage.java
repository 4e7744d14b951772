package dev.drivetree.engine.function;

import java.util.stream.Collectors;

/** Writes docs/functions.md from the functions' declarations. */
final class ReferencePage {
    static final String COMMAND = "mvn test -DskipFrontend -Dtest=CatalogueTest -DwriteDocs=true";

    private static final String INTRODUCTION = """
            # Functions

            <!-- Generated from the declarations in engine/function by: %s -->

            In a signature, `digits=0` is optional with that default, `end?` is optional, and `…` takes any number of
            further arguments. Arguments go by position. [The language](language.md) has the rules that all functions share.

            The examples run as tests. Each is the node `[Result]` in a model of four months from November 2027, where
            `[Sales]` is 10, 20, 30, 40 and `[Flow]` is -100, 50, 60, 30. A single result holds in every period.

            An array is written as its column names and then its rows, so `[Ore]` is {tonnes fe; north: 300 60; south: 100 56;
            east: 200 58}. `[Trips]` is a datasource with the columns `date`, `pit` and `tonnes`, and four rows: 5 November,
            north, 30; 20 November, south, 10; 10 January, north, 80; 29 February, east, 20. `[Staff]` is by Shop:
            2 in Leeds and 3 in York, which are in the Region North, and 4 in Bath, which is in South.
            """;

    private ReferencePage() {}

    static String markdown() {
        StringBuilder page = new StringBuilder(INTRODUCTION.formatted(COMMAND));
        for (Catalogue.Group group : Catalogue.GROUPS) {
            page.append("\n## ").append(group.name()).append("\n\n| Function | Gives | Example |\n|---|---|---|\n");
            for (Definition function : group.functions()) {
                String examples = function.examples().stream()
                        .map(example -> "`" + example.formula().replace("\n", "`<br>`") + "` → "
                                + example.result().replace("_", "\\_"))
                        .collect(Collectors.joining("<br>"));
                page.append("| `%s` | %s | %s |\n"
                        .formatted(function.signature(), function.summary().replace("|", "\\|"), examples));
            }
        }
        return page.toString();
    }
}
