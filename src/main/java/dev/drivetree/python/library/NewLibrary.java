package dev.drivetree.python.library;

import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.LibraryFiles;
import dev.drivetree.model.Limits;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The wizard's work: from some metadata, the files of a working library in the new format. */
public final class NewLibrary {
    /** What the wizard asks, in order. Only the first two need an answer. */
    public static final List<Question> QUESTIONS = List.of(
            new Question(Library.About.NAME, "Name", "Mine planning"),
            new Question(Library.About.IDENTIFIER, "Identifier", "com.example.mining"),
            new Question(Library.About.DESCRIPTION, "Description", ""),
            new Question(Library.About.VERSION, "Version", "0.1.0"),
            new Question(Library.About.MAINTAINER, "Maintainer", "Name <email>"),
            new Question(Library.About.COPYRIGHT, "Copyright", ""),
            new Question(Library.About.HOME_URL, "Home page", ""),
            new Question(Library.About.REPOSITORY_URL, "Repository", ""),
            new Question(Library.About.DOCUMENTATION_URL, "Documentation", ""));

    private static final List<String> TEMPLATES = List.of(
            "setup.py",
            "src/package/__init__.py",
            "src/package/amounts.py",
            "src/package/nodes/node_markup.py",
            "src/package/plugins/plugin_shares.py",
            "src/package/examples/markup.model.json",
            "src/package/examples/prices.csv",
            "src/package/flows/margin.model.json",
            "test/test_markup.py");
    private static final Pattern PLACE = Pattern.compile("\\{\\{(\\w+)}}");
    private static final int LONGEST_IDENTIFIER = 100;
    private static final int LONGEST_ANSWER = 500;

    /** Python's keywords, and the modules that a package is most likely to be named like. */
    private static final Pattern TAKEN = Pattern.compile(
            "and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import"
                    + "|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield|calendar|code|csv|datetime"
                    + "|decimal|json|math|numbers|numpy|pandas|random|sandbox|statistics|string|sylib|sympathy|test|time|types|worker");

    public record Question(Library.About field, String label, String example) {}

    private NewLibrary() {}

    /** @throws ModelException where the answer will not do */
    public static void check(Library.About field, String answer) {
        Limits.require(answer.length(), LONGEST_ANSWER, "characters");
        if (field == Library.About.NAME && answer.isBlank()) {
            throw new ModelException("A library needs a name.");
        }
        if (field == Library.About.IDENTIFIER
                && (answer.length() > LONGEST_IDENTIFIER || !answer.matches("[A-Za-z][\\w-]*(\\.[\\w-]+)*"))) {
            throw new ModelException(
                    "An identifier is words of letters and digits joined by dots, such as com.example.mining.");
        }
        if (field == Library.About.VERSION && !answer.matches("(\\d{1,9}(\\.\\d{1,9}){0,3})?")) {
            throw new ModelException("A version is numbers joined by dots, such as 0.1.0.");
        }
    }

    /** The identifier's last word, as Python can import it. */
    public static String packageFor(String identifier) {
        String word = identifier
                .substring(identifier.lastIndexOf('.') + 1)
                .toLowerCase(Locale.ROOT)
                .replace('-', '_');
        return isImportable(word) ? word : "lib_" + word;
    }

    public static LibraryFiles files(Map<Library.About, String> answers, String packageName) {
        Map<String, String> values = new HashMap<>();
        for (Question question : QUESTIONS) {
            String answer = answers.getOrDefault(question.field(), "").strip();
            check(question.field(), answer);
            String quoted = Json.NODES
                    .textNode(
                            answer.isEmpty() && question.field() == Library.About.VERSION ? question.example() : answer)
                    .toString();
            // Between double quotes, JSON's escapes are Python's too.
            values.put(Json.word(question.field()), quoted.substring(1, quoted.length() - 1));
        }
        if (!isImportable(packageName)) {
            throw new ModelException(
                    "“" + Json.shortened(packageName)
                            + "” cannot be the package's name. Use small letters, digits and _, and no name that Python has already.");
        }
        values.put("package", packageName);
        Map<String, byte[]> files = new HashMap<>();
        for (String path : TEMPLATES) {
            String text = PLACE.matcher(template(path))
                    .replaceAll(place -> Matcher.quoteReplacement(values.getOrDefault(place.group(1), "")));
            files.put(path.replace("/package/", "/" + packageName + "/"), text.getBytes(StandardCharsets.UTF_8));
        }
        return new LibraryFiles(files);
    }

    private static boolean isImportable(String name) {
        return name.matches("[a-z][a-z0-9_]{0,110}") && !TAKEN.matcher(name).matches();
    }

    private static String template(String path) {
        try (InputStream content = Objects.requireNonNull(
                NewLibrary.class.getResourceAsStream("/libraries/template/" + path + ".txt"), path)) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException damagedJar) {
            throw new UncheckedIOException(damagedJar);
        }
    }
}
