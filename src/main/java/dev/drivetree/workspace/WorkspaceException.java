package dev.drivetree.workspace;

import dev.drivetree.model.ModelException;

/** A request that is sound in itself, but that the workspace cannot carry out. Nothing has been changed. */
public final class WorkspaceException extends ModelException {
    private static final long serialVersionUID = 1L;

    /** What a person is told of a fault of ours. */
    public static final String UNEXPECTED = "Drivetree failed unexpectedly. The server's log has the cause.";

    public enum Reason {
        /** Also where it exists but is not shared with the person, who must not be able to tell. */
        NOT_FOUND,
        FORBIDDEN,
        UNAVAILABLE
    }

    private final Reason reason;

    public WorkspaceException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public static WorkspaceException noSuchModel() {
        return new WorkspaceException(
                Reason.NOT_FOUND, "There is no such model. It may have been deleted, or not be shared with you.");
    }

    public static WorkspaceException forbidden(String message) {
        return new WorkspaceException(Reason.FORBIDDEN, message);
    }

    public Reason reason() {
        return reason;
    }
}
