package dev.drivetree.ui.workbench;

import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.workspace.access.Role;
import java.util.List;

/** Puts a warning's replacement into the formula that it is about, in the scenario that holds that formula. */
public final class WarningMend {
    private WarningMend() {}

    public static boolean isOffered(Warning warning, Workbench workbench) {
        return warning.replacement() != null
                && !warning.span().equals(Span.NONE)
                && warning.origin().text() != ErrorValue.Text.INHERITED
                && warning.origin().text() != ErrorValue.Text.CELL_OVERRIDE
                && workbench.isAtLeast(Role.EDITOR);
    }

    public static void apply(Warning warning, Workbench workbench) {
        Results shown = workbench.results().shown();
        Node node = shown.model()
                .node(warning.origin().id())
                .filter(found -> shown.warnings(found).contains(warning))
                .orElseThrow(() -> new ModelException("Nothing was changed, because that warning has gone."));
        boolean inActuals = warning.origin().text() == ErrorValue.Text.ACTUALS;
        Field<String> field = inActuals ? Field.ACTUALS : Field.FORMULA;
        String text = node.get(field);
        String mended = text.substring(0, warning.span().start())
                + warning.replacement()
                + text.substring(warning.span().end());
        long layer = inActuals ? Layer.BASELINE : layerOfFormula(node, workbench);
        workbench.enter(
                new EditContext(workbench.results().of(layer).model(), layer),
                List.of(new Edit.SetField<>(node.id(), field, mended)),
                () -> {});
    }

    private static long layerOfFormula(Node node, Workbench workbench) {
        Layers layers = workbench.model().layers();
        return layers.chain(workbench.layer()).stream()
                .flatMap(layer -> layers.own(layer.id(), node.address()).stream())
                .filter(override -> override.replacement() instanceof Replacement.ByFormula)
                .map(NodeOverride::layer)
                .findFirst()
                .orElse(Layer.BASELINE);
    }
}
