package dev.drivetree.engine.bind;

import dev.drivetree.engine.function.Catalogue;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.formula.Braces;
import dev.drivetree.formula.Expression.Reference;
import dev.drivetree.formula.Expression.Word;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Span;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks up the names in one node's formula, remembers what each meant, and words the errors for unknown ones. */
public final class Scope {
    public static final long NO_NODE = -1;

    /** The node that random functions take their seed from. */
    public static final String SEED_NODE = "SEED";

    private final Model model;
    private Origin origin;
    private final NameSuggestions suggestions;
    private final Map<String, Long> bindings = new HashMap<>();
    private final List<UnknownName> unknownNames = new ArrayList<>();

    public Scope(Model model, Origin origin, NameSuggestions suggestions) {
        this.model = model;
        this.origin = origin;
        this.suggestions = suggestions;
    }

    public Map<String, Long> bindings() {
        return Map.copyOf(bindings);
    }

    public List<UnknownName> unknownNames() {
        return List.copyOf(unknownNames);
    }

    /** The node's id, or {@link #NO_NODE}. */
    public long find(String name) {
        return bindings.computeIfAbsent(
                name, wanted -> model.node(wanted).map(Node::id).orElse(NO_NODE));
    }

    Origin origin() {
        return origin;
    }

    /** What is found from now on is placed in another of the node's formulas. */
    void enter(ErrorValue.Text text) {
        origin = new Origin(origin.id(), origin.name(), text);
    }

    /** Keeps a fault among the problems, although no period may show it. */
    void report(ErrorValue error) {
        unknownNames.add(new UnknownName(error, null, null));
    }

    /** A formula that cannot be read has that one fault, whatever was found before it. */
    void forgetAllBut(int first) {
        unknownNames.subList(first, unknownNames.size()).clear();
    }

    /** The id of the node that seeds this one's draws, or {@link #NO_NODE}. */
    public long seed() {
        long seed = find(SEED_NODE);
        return seed == origin.id() ? NO_NODE : seed;
    }

    /** Takes back the repair of the last mistake, whose span is more than the word to replace. */
    public ErrorValue unrepairable(ErrorValue error) {
        unknownNames.set(unknownNames.size() - 1, new UnknownName(error, null, null));
        return error;
    }

    public ErrorValue unknownNode(Reference reference) {
        Optional<String> near = suggestions
                .nodeLike(reference.name())
                .filter(name -> !name.equals(origin.name()))
                .map(Names::reference);
        String cause = "there is no node " + Names.reference(Json.shortened(reference.name())) + ".";
        return unknownName(cause, reference.span(), reference.name(), near);
    }

    ErrorValue unknownFunction(Word word) {
        Optional<String> near = Spelling.closest(
                word.text(), Catalogue.functions().map(Definition::name).toList());
        return unknownName("there is no function " + Json.shortened(word.text()) + ".", word.span(), null, near);
    }

    ErrorValue unknownWord(Word word) {
        String text = Json.shortened(word.text());
        Optional<String> node = suggestions.nodeLike(word.text()).map(Names::reference);
        Optional<String> dimension = model.dimensions().find(word.text()).map(found -> Braces.dimension(found.name()));
        if (dimension.isPresent() && model.node(word.text()).isEmpty()) {
            return unknownName("a dimension's name goes in braces.", word.span(), null, dimension);
        }
        if (model.node(word.text()).isEmpty() && Catalogue.function(text).isPresent()) {
            return unknownName(
                    text + " is a function, and needs brackets.", word.span(), null, Optional.of(text + "()"));
        }
        String cause = text + " means nothing by itself. A node's name goes in square brackets, and text in quotes.";
        return unknownName(cause, word.span(), null, node);
    }

    ErrorValue unknownName(String cause, Span span, @Nullable String missingNode, Optional<String> near) {
        String hint = near.map(text -> " Did you mean " + text + "?").orElse("");
        ErrorValue error = new ErrorValue(ErrorKind.NAME, cause + hint, origin, span);
        unknownNames.add(new UnknownName(error, missingNode, near.orElse(null)));
        return error;
    }
}
