package dev.drivetree.workspace.storage;

/** Where an entry of the log stands with undo and redo. The entry's changes themselves are never altered. */
public enum UndoStatus {
    /** An edit that is in force, and can be undone. */
    DONE,
    /** An edit that was undone, and can be redone. */
    UNDONE,
    /** An edit that was undone and then followed by a new one, or that others have since built on. */
    ABANDONED,
    /** An undo or a redo. */
    REPLAY
}
