package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import dev.drivetree.analysis.Split;
import dev.drivetree.model.Dimension;
import dev.drivetree.ui.workbench.Workbench;
import java.util.List;

/** Chooses the dimensions that drivers are split by. It is hidden in a model without any. */
final class SplitBox extends MultiSelectComboBox<String> {
    private final transient Workbench workbench;
    private transient List<String> offered = List.of();

    SplitBox(Workbench workbench) {
        super("Split by");
        this.workbench = workbench;
        setPlaceholder("Nothing");
        setAutoExpand(AutoExpandMode.VERTICAL);
        refresh();
    }

    Split split() {
        return new Split(offered.stream().filter(getValue()::contains).toList());
    }

    void show(Split split) {
        setValue(split.dimensions().stream()
                .flatMap(name -> workbench.model().dimensions().find(name).stream())
                .map(Dimension::name)
                .toList());
    }

    void refresh() {
        List<String> names = workbench.model().dimensions().all().stream()
                .map(Dimension::name)
                .toList();
        if (!names.equals(offered)) {
            Split chosen = split();
            offered = names;
            setItems(names);
            show(chosen);
        }
        setVisible(!names.isEmpty());
    }
}
