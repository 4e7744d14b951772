package dev.drivetree.engine.script;

import dev.drivetree.engine.value.ErrorKind;

/**
 * Why a call has no value.
 *
 * @param cause continues a sentence that starts with the node's name
 * @param line in the node's own text, from 1, or 0
 * @param endedTheWorker then the node is not tried for its other periods
 */
public record ScriptFailure(ErrorKind kind, String cause, int line, boolean endedTheWorker) {}
