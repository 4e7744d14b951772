package dev.drivetree.engine.warning;

import dev.drivetree.data.DataTable;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers what was found in a table for as long as the table lives, since every refresh of a screen asks again. */
final class TableFindings {
    private static final int MOST_FOR_A_TABLE = 5_000;
    private static final Map<DataTable, Map<Question<?>, Object>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    private TableFindings() {}

    /** A record of all that the answer depends on, beside the table. Neither it nor its answer may hold the table. */
    interface Question<T> {
        T answer(DataTable table);
    }

    @SuppressWarnings("unchecked") // Each question is only ever stored with its own answer.
    static <T> T ask(DataTable table, Question<T> question) {
        Map<Question<?>, Object> answers = KNOWN.computeIfAbsent(table, unseen -> new ConcurrentHashMap<>());
        T answer = (T) answers.get(question);
        if (answer == null) {
            if (answers.size() >= MOST_FOR_A_TABLE) {
                answers.clear();
            }
            answer = question.answer(table);
            answers.put(question, answer);
        }
        return answer;
    }
}
