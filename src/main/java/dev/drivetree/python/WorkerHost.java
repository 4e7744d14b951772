package dev.drivetree.python;

import dev.drivetree.engine.library.LibraryFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.BooleanSupplier;

/** A runtime that can start workers. */
interface WorkerHost extends AutoCloseable {
    /**
     * A worker's process, and the way to talk to it.
     *
     * @param tidy runs after each request
     * @param end kills it from outside, which also ends any wait on its streams
     */
    record Connection(InputStream from, OutputStream to, BooleanSupplier isAlive, Runnable tidy, Runnable end) {}

    Connection start() throws IOException;

    /** Puts a library where workers can read it. */
    void provide(LibraryFiles library) throws IOException;

    boolean isAlive();

    /** Whether a worker costs so little that each person can have their own. */
    boolean forks();

    /** Past this many, those that have been idle longest make way. */
    int mostWorkers();

    @Override
    void close();
}
