package dev.drivetree.ui.widget;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import dev.drivetree.engine.function.Catalogue;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Parameter;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * While its cursor is where a value belongs, a click on any element of the page with a {@code data-reference} attribute
 * inserts the node that the attribute names, and does nothing else. Any other click elsewhere applies the formula.
 */
@Tag("dt-formula-editor")
@JsModule("context://widgets/formula-editor.js")
public final class FormulaWidget extends Widget {
    private static final List<Help> HELP = Catalogue.GROUPS.stream()
            .flatMap(group -> group.functions().stream().map(function -> Help.of(group.name(), function)))
            .toList();

    /** @param key says whose formula it is, because the selection may have moved on by the time it arrives */
    public record FormulaEntry(String key, String text) {}

    /** @param base what was stored when it began, which may be long ago if the browser has kept it */
    public record DraftEntry(String key, String text, String base) {}

    public record Option(String name, String detail) {}

    /** @param from {@link #NOWHERE} for one that is listed, but is about no place in the text */
    public record Diagnostic(
            int from,
            int to,
            String message,
            @Nullable String create,
            @Nullable String replaceWith,
            boolean warning) {
        public static final int NOWHERE = -1;

        public Diagnostic(int from, int to, String message, @Nullable String create, @Nullable String replaceWith) {
            this(from, to, message, create, replaceWith, false);
        }
    }

    private record WorkedExample(String formula, String result) {}

    private record Help(
            String name,
            String group,
            String summary,
            String signature,
            List<String> parameters,
            List<WorkedExample> examples,
            @Nullable String insert) {
        static Help of(String group, Definition function) {
            return new Help(
                    function.name(),
                    group,
                    function.summary(),
                    function.signature(),
                    function.parameters().stream().map(Parameter::label).toList(),
                    function.examples().stream()
                            .map(example -> new WorkedExample(example.formula(), example.result()))
                            .toList(),
                    null);
        }

        static Help of(Snippet snippet) {
            return new Help(
                    snippet.label(),
                    snippet.group(),
                    snippet.tooltip(),
                    snippet.label(),
                    List.of(),
                    List.of(),
                    snippet.insert());
        }
    }

    /** Something to insert into a calculator's expression. */
    public record Snippet(String group, String label, String insert, String tooltip) {}

    /** @param formula where a column is wanted and not a node, the text that says of which nodes */
    private record Completion(
            long id, String prefix, @Nullable String formula, boolean inBraces) {}

    private record CreateNode(String name) {}

    private transient List<Help> offered;
    private boolean readOnly;

    public FormulaWidget() {
        this(HELP);
    }

    private FormulaWidget(List<Help> functions) {
        offered = functions;
        addAttachListener(attach -> send("catalogue", Map.of("functions", offered)));
    }

    /** For one Python expression, with its tree always open. */
    public static FormulaWidget forExpressions() {
        FormulaWidget widget = new FormulaWidget(List.of());
        widget.getElement().setAttribute("data-expression", true);
        return widget;
    }

    /** What a screen reader calls it, in place of "Formula". */
    public void setLabel(String label) {
        getElement().setAttribute("data-label", label);
    }

    public void offer(List<Snippet> snippets) {
        List<Help> wanted = snippets.stream().map(Help::of).toList();
        if (!wanted.equals(offered)) {
            offered = wanted;
            send("catalogue", Map.of("functions", wanted));
        }
    }

    public void load(FormulaEntry stored) {
        set("load", stored);
    }

    public void underline(String text, List<Diagnostic> items) {
        set("diagnostics", Map.of("text", text, "items", items));
    }

    public void focus() {
        send("focus");
    }

    public void onDraft(Consumer<DraftEntry> handler) {
        on("draft", DraftEntry.class, handler);
    }

    public void onApply(Consumer<FormulaEntry> handler) {
        on("apply", FormulaEntry.class, handler);
    }

    /** Ends a draft that has been stored, perhaps reworded to follow a rename, or given up. */
    public void settle(FormulaEntry draft) {
        send("settle", draft);
    }

    public void setReadOnly(boolean now) {
        if (readOnly != now) {
            readOnly = now;
            set("readOnly", Map.of("readOnly", now));
        }
    }

    public void onDiscard(Consumer<String> handler) {
        on("discard", FormulaEntry.class, discarded -> handler.accept(discarded.key()));
    }

    public void onCreate(Consumer<String> handler) {
        on("create", CreateNode.class, creation -> handler.accept(creation.name()));
    }

    public void completeWith(
            Function<String, List<Option>> nodesLike,
            BiFunction<String, String, List<Option>> columnsLike,
            Function<String, List<Option>> dimensionsLike) {
        on(
                "complete",
                Completion.class,
                asked -> send(
                        "completions",
                        Map.of(
                                "id",
                                asked.id(),
                                "options",
                                asked.formula() == null
                                        ? (asked.inBraces() ? dimensionsLike : nodesLike).apply(asked.prefix())
                                        : columnsLike.apply(asked.formula(), asked.prefix()))));
    }
}
