package dev.drivetree.cli.failure;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import org.slf4j.LoggerFactory;

/** Notices the failures that Drivetree survives but did not expect: it logs each as an error, with its exception. */
public final class FailureWatch extends AppenderBase<ILoggingEvent> {
    private final Runnable onFailure;

    private FailureWatch(Runnable onFailure) {
        this.onFailure = onFailure;
    }

    public static FailureWatch start(Runnable onFailure) {
        ch.qos.logback.classic.Logger own = (ch.qos.logback.classic.Logger) LoggerFactory.getLogger("dev.drivetree");
        FailureWatch watch = new FailureWatch(onFailure);
        watch.setContext(own.getLoggerContext());
        watch.start();
        own.addAppender(watch);
        if (!own.isErrorEnabled()) {
            own.setLevel(Level.ERROR);
        }
        return watch;
    }

    @Override
    protected void append(ILoggingEvent event) {
        if (event.getLevel().equals(Level.ERROR) && event.getThrowableProxy() != null) {
            stop();
            onFailure.run();
        }
    }
}
