package dev.drivetree.workspace.editing;

import java.util.List;

/**
 * An edit that is on disk.
 *
 * @param summary empty where it changed nothing, and the revision stayed as it was
 * @param added the ids of the parts that it added, in order
 */
public record EditReceipt(long revision, String summary, List<Long> added) {}
