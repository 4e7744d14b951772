package dev.drivetree.workspace.connection;

import dev.drivetree.formula.Names;
import dev.drivetree.model.ModelException;
import java.util.regex.Pattern;

/**
 * Where a PostgreSQL is, and how to sign in. Each part is checked, so that none can carry an option to the driver.
 *
 * @param secretName which of the {@link Credentials} is the password, or empty for none
 * @param timeoutSeconds for a query with all of its rows
 */
public record Endpoint(
        String host, int port, String database, String user, Tls tls, String secretName, int timeoutSeconds) {
    public static final int USUAL_PORT = 5432;
    public static final int USUAL_TIMEOUT_SECONDS = 60;

    private static final int LONGEST_TIMEOUT_SECONDS = 1_800;
    private static final int LAST_PORT = 65_535;
    private static final int LONGEST_NAME = 200;
    private static final Pattern HOST = Pattern.compile("\\w[\\w.-]{0,252}|(?=.*:.*:)[\\p{XDigit}:.]{2,45}");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}]");

    public enum Tls {
        VERIFIED,
        UNVERIFIED,
        NONE
    }

    public Endpoint {
        host = Names.trim(host);
        if (!HOST.matcher(host).matches()) {
            throw new ModelException(
                    "The host must be a name or an address alone, such as db.example.com: no port, and no URL.");
        }
        if (port < 1 || port > LAST_PORT) {
            throw new ModelException("The port must be from 1 to 65535. PostgreSQL's usual one is " + USUAL_PORT + ".");
        }
        database = name(database, "database");
        user = name(user, "user");
        secretName = Names.trim(secretName).isEmpty() ? "" : name(secretName, "secret");
        if (timeoutSeconds < 1 || timeoutSeconds > LONGEST_TIMEOUT_SECONDS) {
            throw new ModelException("The time limit must be from 1 to " + LONGEST_TIMEOUT_SECONDS + " seconds.");
        }
    }

    /** With the port. */
    public String address() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    private static String name(String typed, String what) {
        String name = Names.trim(typed);
        if (name.isEmpty()
                || name.length() > LONGEST_NAME
                || UNPRINTABLE.matcher(name).find()) {
            throw new ModelException(
                    "Give the name of the " + what + ", on one line of up to " + LONGEST_NAME + " characters.");
        }
        return name;
    }
}
