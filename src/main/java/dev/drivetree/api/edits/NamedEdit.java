package dev.drivetree.api.edits;

import dev.drivetree.model.Model;
import dev.drivetree.model.edit.Edit;

/** An edit that names things, and so can only be spelt out against the model as the steps before it have left it. */
@FunctionalInterface
interface NamedEdit {
    Edit against(Model model);
}
