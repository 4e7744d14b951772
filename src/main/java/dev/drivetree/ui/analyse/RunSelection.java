package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.UI;
import dev.drivetree.analysis.Question;
import dev.drivetree.ui.form.BackgroundTask;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.editing.ModelSession;
import dev.drivetree.workspace.editing.ModelWithData;
import dev.drivetree.workspace.run.Runs;
import dev.drivetree.workspace.run.StoredRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;

/** One tab's view of the person's runs: which there are, which is chosen, and which are stale. */
final class RunSelection {
    private final Workbench workbench;
    private final Runs runs;
    private final BackgroundTask checking = new BackgroundTask("Checking the runs");
    private final List<Runnable> panels = new ArrayList<>();
    private List<StoredRun> all = List.of();
    private Set<UUID> stale = Set.of();
    private List<Object> checked = List.of();
    private boolean following;

    RunSelection(Workbench workbench, Runs runs) {
        this.workbench = workbench;
        this.runs = runs;
        workbench.onChange(this::refresh, Topic.MODEL, Topic.RESULTS, Topic.FOCUS, Topic.ACCESS, Topic.HISTORY);
    }

    Workbench workbench() {
        return workbench;
    }

    Runs runs() {
        return runs;
    }

    List<StoredRun> all() {
        return all;
    }

    Optional<StoredRun> chosen() {
        return all.stream()
                .filter(run -> workbench.focus().run().equals(Optional.of(run.id())))
                .findFirst();
    }

    String titleOf(StoredRun run) {
        return run.question().title(workbench.model(), workbench.display());
    }

    boolean isStale(StoredRun run) {
        return stale.contains(run.id());
    }

    void onChange(Runnable refresh) {
        panels.add(refresh);
    }

    void choose(StoredRun run) {
        workbench.focus().showRun(Optional.of(run.id()));
    }

    void start(Question question) {
        show(runs.start(workbench.session(), question));
    }

    void startAgain(StoredRun run) {
        show(runs.startAgain(workbench.session(), run.id()));
    }

    private void show(StoredRun started) {
        all = runs.list(workbench.session());
        choose(started);
    }

    void delete(StoredRun run) {
        runs.delete(workbench.session(), run.id());
        all = runs.list(workbench.session());
        workbench.focus().showRun(Optional.empty());
    }

    /** Returns what stops it. */
    Runnable follow(UI ui) {
        AtomicBoolean due = new AtomicBoolean();
        Runnable reload = ui.accessLater(
                () -> {
                    due.set(false);
                    reload();
                },
                () -> {});
        // Chunks report many times a second, and are read at a pace that the eye can follow.
        Executor soon = CompletableFuture.delayedExecutor(60, TimeUnit.MILLISECONDS);
        Runnable stop = runs.subscribe(workbench.session(), () -> {
            if (due.compareAndSet(false, true)) {
                soon.execute(reload);
            }
        });
        following = true;
        reload();
        return () -> {
            following = false;
            checking.cancel();
            stop.run();
        };
    }

    private void reload() {
        try {
            all = runs.list(workbench.session());
            refresh();
        } catch (WorkspaceException awayOrShutOut) {
            // The screen says so when the model catches up.
        }
    }

    private void refresh() {
        if (!following) {
            return;
        }
        panels.forEach(Runnable::run);
        ModelSession session = workbench.session();
        ModelWithData modelWithData = session.modelWithData();
        List<StoredRun> listed = all;
        List<Object> wanted = List.of(
                modelWithData.revision(),
                modelWithData.data(),
                modelWithData.libraries(),
                listed.stream().map(StoredRun::id).toList());
        if (!wanted.equals(checked)) {
            checked = wanted;
            checking.run(
                    progress -> listed.stream()
                            .filter(run -> {
                                progress.accept(0);
                                return runs.isStale(session, run);
                            })
                            .map(StoredRun::id)
                            .collect(Collectors.toSet()),
                    found -> {
                        stale = found;
                        panels.forEach(Runnable::run);
                    },
                    refusal -> checked = List.of());
        }
    }
}
