package dev.drivetree.workspace.editing;

import dev.drivetree.engine.library.Libraries;
import dev.drivetree.model.Model;
import dev.drivetree.workspace.data.DataView;

/** A model as one person sees it at one moment, with the data and the libraries that it uses then. */
public record ModelWithData(Model model, long revision, DataView data, Libraries libraries) {}
