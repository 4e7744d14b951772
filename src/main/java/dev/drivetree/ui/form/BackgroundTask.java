package dev.drivetree.ui.form;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.progressbar.ProgressBar;
import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.WorkspaceException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Slow work for one component, off the session's lock. Newer work, or the component's going, cancels what is running. */
public final class BackgroundTask {
    private static final Logger LOG = LoggerFactory.getLogger(BackgroundTask.class);
    private static final double STEP_SHOWN = 0.02;

    private final ProgressBar bar = new ProgressBar();
    private volatile @Nullable Object current;

    public BackgroundTask(String label) {
        bar.getElement().setAttribute("aria-label", label);
        bar.addClassNames("dt-progress", "dt-idle");
        bar.addDetachListener(detach -> cancel());
    }

    /** It must be on the page. */
    public ProgressBar bar() {
        return bar;
    }

    public boolean isBusy() {
        return current != null;
    }

    public void cancel() {
        current = null;
        bar.addClassName("dt-idle");
    }

    /** @param work is given what takes its progress, from 0 to 1, and throws once it is cancelled */
    public <T> void run(Function<DoubleConsumer, T> work, Consumer<T> onDone, Consumer<String> onRefusal) {
        Object ticket = new Object();
        current = ticket;
        bar.setValue(0);
        bar.removeClassName("dt-idle");
        UI ui = UI.getCurrent();
        Consumer<Runnable> ifCurrent = action -> ui.accessLater(
                        () -> {
                            if (ticket.equals(current)) {
                                action.run();
                            }
                        },
                        () -> {})
                .run();
        double[] shown = {0};
        DoubleConsumer progress = share -> {
            if (!ticket.equals(current)) {
                throw new CancellationException();
            }
            if (Math.abs(share - shown[0]) >= STEP_SHOWN) {
                shown[0] = share;
                ifCurrent.accept(() -> bar.setValue(Math.max(0, Math.min(1, share))));
            }
        };
        Thread thread = new Thread(
                () -> {
                    Runnable outcome = attempt(() -> work.apply(progress), onDone, onRefusal);
                    ifCurrent.accept(() -> {
                        cancel();
                        outcome.run();
                    });
                },
                "background");
        thread.setDaemon(true);
        thread.start();
    }

    private static <T> Runnable attempt(Supplier<T> work, Consumer<T> onDone, Consumer<String> onRefusal) {
        try {
            T result = work.get();
            return () -> onDone.accept(result);
        } catch (CancellationException unwanted) {
            return () -> {};
        } catch (ModelException refusal) {
            return () -> onRefusal.accept(String.valueOf(refusal.getMessage()));
        } catch (RuntimeException | OutOfMemoryError failure) {
            LOG.error("Work in the background failed", failure);
            return () -> onRefusal.accept(WorkspaceException.UNEXPECTED);
        }
    }
}
