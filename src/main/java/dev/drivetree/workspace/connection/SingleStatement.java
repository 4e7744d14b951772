package dev.drivetree.workspace.connection;

import dev.drivetree.data.DataException;
import dev.drivetree.model.Limits;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import org.postgresql.core.Parser;

/** Checks that a query is one statement. The driver would run each of several, and one of them could be a commit. */
final class SingleStatement {
    private static final Pattern COMMENTS = Pattern.compile("--[^\\r\\n]*|/\\*.*?\\*/", Pattern.DOTALL);

    private SingleStatement() {}

    /** The statement without its semicolon. It is split by the driver's own parser, so the two cannot disagree. */
    static String of(String query) throws SQLException {
        Limits.require(query.length(), Limits.PROSE_LENGTH, "characters in a query");
        if (query.indexOf('\0') >= 0) {
            throw new DataException("The query holds a null character. Remove it.");
        }
        List<String> statements = Parser.parseJdbcSql(query, true, false, true, false, false).stream()
                .map(statement -> statement.nativeSql)
                .filter(text -> !COMMENTS.matcher(text).replaceAll("").isBlank())
                .toList();
        if (statements.isEmpty()) {
            throw new DataException("The query is empty. Write a SELECT.");
        }
        if (statements.size() > 1) {
            throw new DataException(
                    "The query has " + statements.size() + " statements. Keep one SELECT; WITH can name its steps.");
        }
        return statements.get(0);
    }
}
