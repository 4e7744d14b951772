package dev.drivetree.engine.script;

import dev.drivetree.engine.value.Value;
import dev.drivetree.model.time.Timeline;
import java.util.List;

/** Everything that one call's outcome depends on, so an equal one need not be run again. */
public record Invocation(Script script, Timeline timeline, int period, long seed, List<Value> arguments) {}
