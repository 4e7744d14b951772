package dev.drivetree.engine.library;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.formula.PythonText;
import dev.drivetree.model.json.Digests;
import dev.drivetree.model.json.Json;
import java.util.List;
import java.util.regex.Pattern;

/** A library's files, and what a worker found in them. Nothing here runs its code. */
public final class Library {
    private static final Pattern EXAMPLE_OF = Pattern.compile("Node example(?::| for)\\s*\\*([^*\\n]{1,500})\\*");

    private final LibraryFiles files;
    private final JsonNode description;
    private final String fingerprint;
    private final List<NodeType> nodes;
    private final List<Plugin> plugins;
    private final boolean draws;

    /** The metadata that is plain text, each under the name of the function that gives it. */
    public enum About {
        IDENTIFIER,
        NAME,
        DESCRIPTION,
        VERSION,
        MAINTAINER,
        COPYRIGHT,
        ICON,
        REPOSITORY_URL,
        DOCUMENTATION_URL,
        HOME_URL
    }

    /** @param description as a worker gave it, and so of any shape */
    public Library(LibraryFiles files, JsonNode description) {
        this.files = files;
        this.description = description;
        this.fingerprint = Digests.of(files.digest() + description);
        this.nodes = description.path("nodes").valueStream().map(NodeType::read).toList();
        this.plugins =
                description.path("plugins").valueStream().map(Plugin::read).toList();
        this.draws =
                files.paths().stream().anyMatch(path -> path.endsWith(".py") && PythonText.mayDraw(files.text(path)));
    }

    public LibraryFiles files() {
        return files;
    }

    public JsonNode description() {
        return description;
    }

    /** Changes whenever its files or what they offer do. */
    public String fingerprint() {
        return fingerprint;
    }

    /** Empty where it says nothing. */
    public String about(About field) {
        return description.path("about").path(Json.word(field)).asText();
    }

    /** Empty where even its metadata could not be imported. */
    public String identifier() {
        return about(About.IDENTIFIER);
    }

    public String name() {
        return about(About.NAME);
    }

    public List<String> requiredFeatures() {
        return texts(description.path("features"));
    }

    public List<String> portTypes() {
        return texts(description.path("types"));
    }

    public List<NodeType> nodes() {
        return nodes;
    }

    public List<Plugin> plugins() {
        return plugins;
    }

    /** Whether its code may take random numbers. */
    public boolean draws() {
        return draws;
    }

    public List<String> flows() {
        return texts(description.path("flows"));
    }

    public List<String> examples() {
        return texts(description.path("examples"));
    }

    public List<String> testFlows() {
        return texts(description.path("testFlows"));
    }

    public List<String> unitTests() {
        return texts(description.path("unitTests"));
    }

    /** The examples whose text names that node. */
    public List<String> examplesOf(String nodeId) {
        return examples().stream()
                .filter(path -> EXAMPLE_OF
                        .matcher(files.text(path))
                        .results()
                        .anyMatch(found -> found.group(1).equals(nodeId)))
                .toList();
    }

    /** What failed to import, each with its file and line. */
    public List<String> problems() {
        return description
                .path("problems")
                .valueStream()
                .map(problem -> {
                    String file = problem.path("file").asText();
                    int line = problem.path("line").asInt();
                    return (file.isEmpty() ? "" : file + (line > 0 ? ", line " + line : "") + ": ")
                            + problem.path("cause").asText();
                })
                .toList();
    }

    static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Library library && fingerprint.equals(library.fingerprint);
    }

    @Override
    public int hashCode() {
        return fingerprint.hashCode();
    }
}
