package dev.drivetree.workspace.connection;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.file.JsonText;
import dev.drivetree.model.json.Json;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.stereotype.Component;

/** The secrets in this process's environment. Only their names leave this package. */
@Component
public class Credentials {
    /** What the variables that hold secrets start with. Without it there are none. */
    public static final String PREFIX_PROPERTY = "drivetree.credentials-prefix";

    /** With one of these, an administrator could send the server's own secrets to a host of their choice. */
    private static final Pattern OWN_PREFIXES = Pattern.compile("(?i)DRIVETREE(_(DATABASE|ADMIN|OIDC)(_.*)?)?_?");

    private static final Pattern JSON_KEY = Pattern.compile("\\[\\s*\"secret\"\\s*,.*", Pattern.DOTALL);

    private final ConfigurableEnvironment environment;

    /** Not a record, whose text would hold the value. */
    private static final class Variable {
        private final String value;
        private final boolean json;

        Variable(String value, boolean json) {
            this.value = value;
            this.json = json;
        }
    }

    Credentials(ConfigurableEnvironment environment) {
        this.environment = environment;
        if (OWN_PREFIXES.matcher(prefix()).matches()) {
            throw new ModelException("The credentials prefix " + prefix()
                    + " would take in Drivetree's own settings. Choose another, such as DRIVETREE_SECRET.");
        }
    }

    /** In lower case, and in order. */
    List<String> names() {
        return List.copyOf(variables().keySet());
    }

    /** Ignores case. No name is no password. */
    String secret(String name) {
        if (name.isEmpty()) {
            return "";
        }
        if (prefix().isEmpty()) {
            throw new ModelException("This server has no secrets, so none called " + name
                    + ". Start it with --environment-credentials PREFIX, and set " + plainVariable("PREFIX", name)
                    + ".");
        }
        Variable variable = variables().get(name.toLowerCase(Locale.ROOT));
        if (variable == null) {
            throw new ModelException("This server has no secret called " + name + ". Set the variable "
                    + plainVariable(prefix(), name) + ", and restart it.");
        }
        if (!variable.json) {
            return variable.value;
        }
        JsonNode secret = parsed(variable.value).path("secret");
        if (!secret.isTextual()) {
            throw new ModelException("The variable for the secret " + name
                    + " must hold JSON of the form {\"secret\":\"…\"}. Correct it, and restart the server.");
        }
        return secret.asText();
    }

    private String prefix() {
        return environment.getProperty(PREFIX_PROPERTY, "").strip();
    }

    /** Read from the sources themselves, because Spring's lookup would expand a ${placeholder} inside a secret. */
    private Map<String, Variable> variables() {
        Map<String, Variable> found = new TreeMap<>();
        String prefix = prefix();
        environment.getPropertySources().forEach(source -> {
            if (!prefix.isEmpty() && source.getSource() instanceof Map<?, ?> values) {
                values.forEach((key, value) -> take(prefix, String.valueOf(key), String.valueOf(value), found));
            }
        });
        return found;
    }

    private static void take(String prefix, String variable, String value, Map<String, Variable> found) {
        String plainStart = plainVariable(prefix, "");
        if (variable.startsWith(plainStart) && variable.length() > plainStart.length()) {
            found.putIfAbsent(
                    variable.substring(plainStart.length()).toLowerCase(Locale.ROOT), new Variable(value, false));
        } else if (variable.startsWith(prefix)
                && JSON_KEY.matcher(variable.substring(prefix.length())).matches()) {
            JsonNode key = parsed(variable.substring(prefix.length()));
            if (key.size() == 2 && key.path(1).isTextual()) {
                found.put(key.path(1).asText().toLowerCase(Locale.ROOT), new Variable(value, true));
            }
        }
    }

    private static String plainVariable(String prefix, String name) {
        return prefix + (prefix.endsWith("_") ? "" : "_") + name.toUpperCase(Locale.ROOT);
    }

    /** The parser's complaint is dropped, since it quotes the text. */
    private static JsonNode parsed(String json) {
        try {
            return JsonText.read(json.getBytes(StandardCharsets.UTF_8), node -> node);
        } catch (ModelException malformed) {
            return Json.NODES.missingNode();
        }
    }
}
