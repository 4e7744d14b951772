package dev.drivetree.ui.workbench;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;

/**
 * How a tab has set up the Grid, in the words of its address. Each is empty where nothing is chosen.
 *
 * @param find the text that rows are filtered by
 * @param rows which kind of rows are shown
 * @param against the scenario or version that it is compared with
 */
public record GridChoices(String find, String rows, String against) {
    static final GridChoices NONE = new GridChoices("", "", "");

    public static GridChoices read(UnaryOperator<String> parameter) {
        return new GridChoices(parameter.apply("find"), parameter.apply("rows"), parameter.apply("against"));
    }

    /** To follow other parameters. */
    public String query() {
        return parameter("find", find) + parameter("rows", rows) + parameter("against", against);
    }

    private static String parameter(String name, String value) {
        return value.isEmpty()
                ? ""
                : "&" + name + "="
                        + URLEncoder.encode(value, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
