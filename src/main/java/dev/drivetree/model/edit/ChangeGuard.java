package dev.drivetree.model.edit;

import dev.drivetree.model.Change;
import dev.drivetree.model.Model;

/** Sees each change before it is made, and refuses it by throwing. */
@FunctionalInterface
public interface ChangeGuard {
    ChangeGuard NONE = (before, change) -> {};

    void check(Model before, Change change);
}
