package dev.drivetree.workspace.account;

import dev.drivetree.model.ModelException;
import java.util.regex.Pattern;

/** What a username, and a name for people to read, may be. */
final class AccountNames {
    static final int LONGEST_LABEL = 80;

    // ASCII only, so that no username can pass for another.
    private static final Pattern USERNAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._@+-]{0,63}");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Z}\\u202A-\\u202E\\u2066-\\u2069]+");

    private AccountNames() {}

    static boolean isUsername(String text) {
        return USERNAME.matcher(text).matches();
    }

    static String username(String typed) {
        String username = typed.strip();
        if (!isUsername(username)) {
            throw new ModelException("A username is up to 64 letters (a to z), digits and . _ @ + -, and starts with"
                    + " a letter or a digit.");
        }
        return username;
    }

    static String label(String typed) {
        String label = oneLine(typed);
        if (label.isEmpty()) {
            throw new ModelException("Enter a name.");
        }
        if (label.codePointCount(0, label.length()) > LONGEST_LABEL) {
            throw new ModelException("A name can have up to " + LONGEST_LABEL + " characters.");
        }
        return label;
    }

    static String oneLine(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ").strip();
    }
}
