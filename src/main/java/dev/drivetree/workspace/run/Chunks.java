package dev.drivetree.workspace.run;

import dev.drivetree.analysis.ResultValues;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The chunks of runs, and the pieces of them that are done. Every method needs a transaction. */
@Component
class Chunks {
    private final JdbcClient jdbc;

    record Key(UUID run, int firstCase) {
        static Key parse(String text) {
            String[] parts = text.split("/", 2);
            return new Key(UUID.fromString(parts[0]), Integer.parseInt(parts[1]));
        }

        String text() {
            return run + "/" + firstCase;
        }
    }

    record Rest(int nextCase, int endCase, int tries) {}

    @SuppressWarnings("ArrayRecordComponent") // only carried to the database
    record Piece(int firstCase, int endCase, byte[] figures, List<String> log, String worker) {}

    Chunks(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void add(Key chunk, int endCase) {
        jdbc.sql("insert into run_chunk (run_id, first_case, next_case, end_case, tries) values (?, ?, ?, ?, 0)")
                .params(chunk.run(), chunk.firstCase(), chunk.firstCase(), endCase)
                .update();
    }

    /** Counts a try. Empty where nothing is left of it. */
    Optional<Rest> begin(Key chunk) {
        return jdbc.sql("""
                update run_chunk set tries = tries + 1 where run_id = ? and first_case = ? and next_case < end_case
                returning next_case, end_case, tries""")
                .params(chunk.run(), chunk.firstCase())
                .query((row, number) -> new Rest(row.getInt("next_case"), row.getInt("end_case"), row.getInt("tries")))
                .optional();
    }

    /** Refuses a piece that another worker has stored first, as one does when this one was taken for dead. */
    boolean store(Key chunk, Piece piece) {
        int moved = jdbc.sql(
                        "update run_chunk set next_case = ?, tries = 0 where run_id = ? and first_case = ? and next_case = ?")
                .params(piece.endCase(), chunk.run(), chunk.firstCase(), piece.firstCase())
                .update();
        if (moved == 1) {
            String log = piece.log().stream().map(line -> line + "\n").collect(Collectors.joining());
            jdbc.sql(
                            "insert into run_piece (run_id, first_case, end_case, figures, log, worker) values (?, ?, ?, ?, ?, ?)")
                    .params(chunk.run(), piece.firstCase(), piece.endCase(), piece.figures(), log, piece.worker())
                    .update();
        }
        return moved == 1;
    }

    ResultValues figures(UUID run) {
        ResultValues all = new ResultValues();
        jdbc.sql("select figures from run_piece where run_id = ? order by first_case")
                .param(run)
                .query(row -> {
                    all.addStored(row.getBytes("figures"));
                });
        return all;
    }

    String log(UUID run) {
        return jdbc.sql("select coalesce(string_agg(log, '' order by first_case), '') from run_piece where run_id = ?")
                .param(run)
                .query(String.class)
                .single();
    }

    /** The log stays. */
    void dropFigures(UUID run) {
        jdbc.sql("update run_piece set figures = '' where run_id = ?")
                .param(run)
                .update();
    }
}
