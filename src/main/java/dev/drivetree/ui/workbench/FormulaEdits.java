package dev.drivetree.ui.workbench;

import dev.drivetree.model.Layer;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.SumFormats;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Replacement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The edits that entering a formula comes to, wherever it is typed. */
public final class FormulaEdits {
    private FormulaEdits() {}

    /** @param node as the context has it. One of another kind becomes a formula */
    public static List<Edit> of(EditContext context, Node node, String formula) {
        boolean converts = node.kind() != NodeKind.FORMULA;
        Edit set = new Edit.SetField<>(node.id(), Field.FORMULA, formula);
        if (context.layer() != Layer.BASELINE) {
            return List.of(
                    converts
                            ? new Edit.SetOverride(
                                    context.layer(), node.address(), Optional.of(new Replacement.ByFormula(formula)))
                            : set);
        }
        List<Edit> edits = new ArrayList<>();
        if (converts) {
            edits.add(new Edit.ChangeKind(node.id(), NodeKind.FORMULA));
        }
        edits.add(set);
        edits.addAll(SumFormats.of(context.model(), node, formula));
        return edits;
    }
}
