package dev.drivetree.workspace.live;

import java.util.UUID;

/** Says that something has changed in the database. It carries no data: whoever cares reads it from there. */
public sealed interface Notice {
    /** A model's log, its members, its comments or its place in the bin. */
    record ModelChanged(UUID model) implements Notice {}

    /** A datasource's rows, its name, its members or its place in the bin. */
    record DataChanged(UUID datasource) implements Notice {}

    record PresenceChanged(UUID model) implements Notice {}

    /** A run of the model has begun, got further, ended or gone. */
    record RunsChanged(UUID model) implements Notice {}

    /** An account or a library has changed, or notices may have been missed. */
    record AnythingChanged() implements Notice {}
}
