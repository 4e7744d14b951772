package dev.drivetree.ui.workbench;

import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Replacement;

/**
 * What a person had in front of them when they began an edit. The edit goes to that scenario even if they have since
 * left it, and does not overwrite what they have not seen.
 *
 * @param model as the layer has it
 */
public record EditContext(Model model, long layer) {

    /** Values and formulas belong to the scenario. Names, links, places and formats belong to the model. */
    Edit address(Edit edit, boolean overwrite) {
        if (edit instanceof Edit.SetCell || edit instanceof Edit.EnterCellValues) {
            return new Edit.Seen(model, new Edit.InLayer(layer, edit), overwrite);
        }
        boolean overrides = edit instanceof Edit.EnterValues
                || edit instanceof Edit.ChangeKind
                || (edit instanceof Edit.SetField<?> set && Replacement.covers(set.field()));
        return new Edit.InLayer(overrides ? layer : Layer.BASELINE, new Edit.Seen(model, edit, overwrite));
    }
}
