package dev.drivetree.python;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.EnvironmentAccess;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.io.IOAccess;

/** The main class of a child JVM. It runs the worker in a context that can reach nothing but two pipes. */
public final class GraalWorker {
    private static final long PARENT_CHECK_NANOSECONDS = 200_000_000;

    private GraalWorker() {}

    public static void main(String[] args) throws IOException {
        endWithParent();
        try (Context context = Context.newBuilder("python")
                .allowIO(IOAccess.NONE)
                .allowHostAccess(HostAccess.NONE)
                .allowHostClassLookup(name -> false)
                .allowNativeAccess(false)
                .allowCreateProcess(false)
                .allowCreateThread(false)
                .allowEnvironmentAccess(EnvironmentAccess.NONE)
                .allowPolyglotAccess(PolyglotAccess.NONE)
                .timeZone(ZoneOffset.UTC)
                .in(System.in)
                .out(new FileOutputStream(FileDescriptor.out))
                .option("engine.WarnInterpreterOnly", "false")
                .option("python.HashSeed", "0")
                .build()) {
            context.eval("python", WorkerSources.bootstrap());
        }
    }

    /** Code in an endless loop never notices that its pipes have closed. */
    private static void endWithParent() {
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        Thread watch = new Thread(() -> {
            while (parent.isPresent() && parent.equals(ProcessHandle.current().parent())) {
                LockSupport.parkNanos(PARENT_CHECK_NANOSECONDS);
            }
            Runtime.getRuntime().halt(0);
        });
        watch.setDaemon(true);
        watch.start();
    }
}
