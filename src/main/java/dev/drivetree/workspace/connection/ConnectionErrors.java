package dev.drivetree.workspace.connection;

import dev.drivetree.data.DataException;
import dev.drivetree.engine.display.Wording;
import java.net.UnknownHostException;
import java.sql.SQLException;
import org.postgresql.util.PSQLException;
import org.postgresql.util.ServerErrorMessage;

/** Puts the driver's exceptions into words without the secret. None is kept as a cause, so none can reach a log. */
final class ConnectionErrors {
    private static final int LONGEST_QUOTE = 500;
    private static final String ONLY_READS = "A query can only read: write one SELECT.";

    private final Endpoint endpoint;
    private final String secret;

    ConnectionErrors(Endpoint endpoint, String secret) {
        this.endpoint = endpoint;
        this.secret = secret;
    }

    /** For an administrator, who may see the host and the user that the driver names. */
    DataException ofTest(SQLException failure) {
        String advice = switch (state(failure)) {
            case "28P01", "28000" -> "Check the user, the secret and the TLS mode.";
            case "3D000" -> "Check the name of the database.";
            default -> "Check the host, the port, the TLS mode and the secret.";
        };
        String said = failure.getCause() instanceof UnknownHostException
                ? "No host has that name."
                : quoted(String.valueOf(failure.getMessage()).replaceFirst(" Check that the hostname.*", ""));
        return new DataException("Cannot connect to " + endpoint.address() + ". " + said + " " + advice);
    }

    /** For everyone on a datasource. */
    DataException ofConnecting(SQLException failure) {
        String cause = switch (state(failure)) {
            case "28P01", "28000" -> "The database refused the connection's user or secret.";
            case "3D000" -> "The connection's database does not exist.";
            default -> "The database could not be reached.";
        };
        return new DataException(cause + " An administrator can test it, under Connections.");
    }

    DataException ofQuery(SQLException failure, String select) {
        if (state(failure).equals("57014")) {
            return tooSlow();
        }
        ServerErrorMessage error = failure instanceof PSQLException known ? known.getServerErrorMessage() : null;
        if (error == null) {
            return String.valueOf(failure.getMessage()).contains("maxResultBuffer")
                    ? ResultTable.tooManyBytes()
                    : new DataException("The rows could not be read. " + quoted(String.valueOf(failure.getMessage())));
        }
        int offset = error.getPosition() - 1 - RemoteDatabase.DECLARE.length();
        String place = offset < 0
                ? ""
                : " at line "
                        + (1
                                + select.codePoints()
                                        .limit(offset)
                                        .filter(c -> c == '\n')
                                        .count());
        String said = String.valueOf(error.getMessage());
        boolean writes = state(failure).equals("25006")
                || said.contains("DECLARE CURSOR")
                || said.contains("INTO")
                || (offset >= 0
                        && state(failure).equals("42601")
                        && select.codePoints().limit(offset).allMatch(Character::isWhitespace));
        String hint = error.getHint() == null ? "" : " " + quoted(error.getHint());
        return new DataException("The database refused the query" + place + ": "
                + quoted(said.replace("DECLARE CURSOR", "it")) + (writes ? " " + ONLY_READS : hint));
    }

    DataException tooSlow() {
        return new DataException("The query was stopped at the connection's time limit of "
                + Wording.count(endpoint.timeoutSeconds(), "second")
                + ". Ask for less, or have an administrator raise the limit.");
    }

    private static String state(SQLException failure) {
        return String.valueOf(failure.getSQLState());
    }

    private String quoted(String message) {
        String safe = secret.isEmpty() ? message : message.replace(secret, "•••");
        String line = safe.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        if (line.codePointCount(0, line.length()) > LONGEST_QUOTE) {
            return line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
        }
        return line.endsWith(".") ? line : line + ".";
    }
}
