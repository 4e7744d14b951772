package dev.drivetree.workspace.run;

import dev.drivetree.analysis.Analysis;
import dev.drivetree.model.Model;
import dev.drivetree.workspace.data.ModelData;
import dev.drivetree.workspace.library.LibraryStore;
import dev.drivetree.workspace.live.Notice;
import dev.drivetree.workspace.live.Notices;
import dev.drivetree.workspace.storage.EditLog;
import dev.drivetree.workspace.storage.ModelStore;
import dev.drivetree.workspace.storage.Transactions;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** Everything in the database that runs work with. */
@Component
record RunStores(
        Transactions transactions,
        RunRows runs,
        Chunks chunks,
        ModelStore models,
        EditLog log,
        ModelData data,
        LibraryStore libraries,
        Notices notices) {
    /** The analysis as it was asked, whatever has been edited since. */
    Analysis analysisOf(RunRow row) {
        return row.toRun().question().askOf(modelOf(row));
    }

    Model modelOf(RunRow row) {
        StoredRun run = row.toRun();
        Model then = transactions.read(() -> {
            ModelStore.Stored now = models.load(row.model());
            return log.rewind(row.model(), now.model(), now.revision(), run.revision());
        });
        return then.withOnly(row::couldSee);
    }

    /** Changes a run that is still running, and tells everyone. Returns whether it is running afterwards. */
    boolean change(UUID id, Consumer<RunRow> change) {
        return transactions.write(() -> {
            Optional<RunRow> found = runs.findLockedById(id).filter(RunRow::isRunning);
            found.ifPresent(row -> {
                change.accept(row);
                notices.send(new Notice.RunsChanged(row.model()));
            });
            return found.filter(RunRow::isRunning).isPresent();
        });
    }

    void stop(UUID id, StoredRun.State how, String why) {
        change(id, row -> {
            row.end(how, why);
            chunks.dropFigures(id);
        });
    }
}
