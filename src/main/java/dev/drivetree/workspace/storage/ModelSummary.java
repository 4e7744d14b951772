package dev.drivetree.workspace.storage;

import dev.drivetree.model.time.Timeline;
import java.time.Instant;
import java.util.UUID;

/** What a list shows of a model, without opening it. */
public record ModelSummary(UUID id, String name, String description, int nodes, Timeline timeline, Instant updatedAt) {}
