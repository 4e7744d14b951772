package dev.drivetree.model.dimension;

/** What each of a model's nodes is by. A formula's dimensions are inferred, so only the engine can tell. */
@FunctionalInterface
public interface NodeShapes { Shape of(long node); }
