package dev.drivetree.ui.data;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.workspace.data.Datasource;
import dev.drivetree.workspace.data.LoadTarget;
import dev.drivetree.workspace.data.LoadTarget.Mode;
import java.util.List;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/** Where a file goes: into a new datasource with a name, or into an existing one, beside or in place of its loads. */
final class TargetFields extends Div {
    private final TextField name = new TextField("Name of the datasource");
    private final Select<Mode> mode = Selects.of("What to do", List.of(Mode.values()), TargetFields::describe);
    private final TextField newId = new TextField("Load id");
    private final Select<String> existingId = Selects.of("Load to replace", List.of(), id -> id);

    /** @param onChange runs when the loads that stay are others, since the file must match those */
    TargetFields(@Nullable Datasource datasource, String fileName, Runnable onChange) {
        setClassName("dt-row dt-load-target");
        List<String> ids = datasource == null ? List.of() : datasource.loadIds();
        name.setValue(FilenameUtils.getBaseName(fileName.replace('\0', ' ')));
        name.setVisible(datasource == null);
        mode.setValue(Mode.APPEND);
        mode.setVisible(!ids.isEmpty());
        newId.setValue(datasource == null ? DatasourceLink.FIRST_LOAD : datasource.nextLoadId());
        existingId.setItems(ids);
        existingId.setValue(ids.isEmpty() ? null : ids.get(ids.size() - 1));
        existingId.setVisible(false);
        mode.addValueChangeListener(change -> {
            newId.setVisible(change.getValue() != Mode.REPLACE);
            existingId.setVisible(change.getValue() == Mode.REPLACE);
            onChange.run();
        });
        existingId.addValueChangeListener(change -> onChange.run());
        add(name, mode, newId, existingId);
    }

    String name() {
        return name.getValue();
    }

    LoadTarget placement() {
        return new LoadTarget(
                mode.getValue() == Mode.REPLACE ? existingId.getValue() : newId.getValue(), mode.getValue());
    }

    private static String describe(Mode mode) {
        return switch (mode) {
            case APPEND -> "Append its rows";
            case REPLACE -> "Replace one load";
            case REPLACE_ALL -> "Replace everything";
        };
    }
}
