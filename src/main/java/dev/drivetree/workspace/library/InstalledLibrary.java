package dev.drivetree.workspace.library;

import dev.drivetree.engine.library.Library;
import dev.drivetree.python.library.ShippedLibrary;

/** @param folder on the server that it was read from, or empty */
public record InstalledLibrary(Library library, boolean enabled, String folder) {
    public boolean isShipped() {
        return library.identifier().equals(ShippedLibrary.TABLES.identifier());
    }
}
