package dev.drivetree.ui.share;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.Study;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.FreeNames;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.ui.form.ActualsUntilField;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.TimelineFields;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.Workbench;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes a scenario or a study, or changes its name, its place among the others its start date and its actuals. */
public final class LayerDialog {
    private final Layer original;
    private final TextField name = new TextField("Name");
    private final TextArea description = new TextArea("Description");
    private final Select<Long> parent;
    private final Select<Long> study;
    private final DatePicker start = TimelineFields.datePicker("Own start date");
    private final ActualsUntilField actualsUntil;
    private final FormDialog dialog;

    private LayerDialog(String title, Workbench workbench, Layer layer) {
        Layers layers = workbench.model().layers();
        original = layer;
        name.setValue(layer.get(Field.NAME));
        name.setAutoselect(true);
        name.setAutofocus(true);
        description.setValue(layer.get(Field.DESCRIPTION));
        parent = choice(
                "Inherits from",
                Layer.BASELINE_NAME,
                layers.scenarios().stream().filter(other -> other.id() != layer.id()),
                layer.get(Field.PARENT),
                layers);
        study = choice("Study", "None of its own", layers.studies().stream(), layer.get(Field.STUDY), layers);
        layer.start().map(LocalDateTime::toLocalDate).ifPresent(start::setValue);
        start.setClearButtonVisible(true);
        start.setPlaceholder("As inherited");
        parent.setVisible(layer instanceof Scenario);
        study.setVisible(layer instanceof Scenario);
        actualsUntil = new ActualsUntilField("Own actuals until", layer.actualsUntil());
        actualsUntil.setPlaceholder("As inherited");
        actualsUntil.setHelperText("A date, or “none” for the plan alone");
        Model model = workbench.results().baseline().model();
        actualsUntil.setVisible(layer.actualsUntil().isPresent()
                || model.timeline().actualsUntil().isPresent()
                || model.nodes().stream().anyMatch(Node::hasActuals));
        dialog = new FormDialog(
                title, name, description, Html.div("dt-row", parent, study), Html.div("dt-row", start, actualsUntil));
    }

    public static void newScenario(Workbench workbench, long parent) {
        Optional<Long> above = Optional.of(parent).filter(id -> id != Layer.BASELINE);
        boolean inStudy = workbench
                .model()
                .layers()
                .find(parent)
                .filter(Study.class::isInstance)
                .isPresent();
        create(
                "New scenario",
                workbench,
                new Scenario(0, named("New scenario", workbench).with(inStudy ? Field.STUDY : Field.PARENT, above)));
    }

    public static void newStudy(Workbench workbench) {
        create("New study", workbench, new Study(0, named("New study", workbench)));
    }

    public static void edit(Workbench workbench, Layer layer) {
        LayerDialog form = new LayerDialog("Edit " + layer.label(), workbench, layer);
        EditContext editContext = workbench.editContext();
        form.dialog.open(
                "Apply",
                () -> {
                    Fields fields = form.fields();
                    workbench.enter(
                            editContext,
                            layer.schema().stream()
                                    .flatMap(field -> form.ifChanged(field, fields))
                                    .toList(),
                            () -> {});
                },
                form.name);
    }

    public static String freeName(String wanted, Workbench workbench) {
        List<String> taken = workbench.model().layers().all().stream()
                .map(layer -> layer.get(Field.NAME))
                .toList();
        return FreeNames.like(wanted, name -> taken.stream().anyMatch(name::equalsIgnoreCase));
    }

    private static Fields named(String wanted, Workbench workbench) {
        return Fields.named(freeName(wanted, workbench));
    }

    private static void create(String title, Workbench workbench, Layer blank) {
        LayerDialog form = new LayerDialog(title, workbench, blank);
        form.dialog.open(
                "Create",
                () -> workbench.showLayer(workbench
                        .edit(new Edit.Add(blank.copy(0, form.fields())))
                        .added()
                        .get(0)),
                form.name);
    }

    private Fields fields() {
        if (start.isInvalid()) {
            throw new ModelException("Give the start date like 2027-01-31, or leave it empty.");
        }
        // An untouched date keeps its time of day.
        Optional<LocalDateTime> startsAt = start.getOptionalValue()
                .map(day -> original.start()
                        .filter(old -> old.toLocalDate().equals(day))
                        .orElseGet(day::atStartOfDay));
        return Fields.named(name.getValue())
                .with(Field.DESCRIPTION, description.getValue())
                .with(Field.PARENT, parent.getOptionalValue().filter(id -> id != Layer.BASELINE))
                .with(Field.STUDY, study.getOptionalValue().filter(id -> id != Layer.BASELINE))
                .with(Field.START, startsAt)
                .with(Field.ACTUALS_UNTIL, actualsUntil.entered());
    }

    private <V> Stream<Edit> ifChanged(Field<V> field, Fields fields) {
        return fields.get(field).equals(original.get(field))
                ? Stream.empty()
                : Stream.of(new Edit.SetField<>(original.id(), field, fields.get(field)));
    }

    private static Select<Long> choice(
            String label, String none, Stream<? extends Layer> options, Optional<Long> chosen, Layers layers) {
        Select<Long> select = new Select<>();
        select.setLabel(label);
        // One that is out of sight stays chosen, so that it counts again if it comes back.
        select.setItems(Stream.of(Stream.of(Layer.BASELINE), options.map(Layer::id), chosen.stream())
                .flatMap(ids -> ids)
                .distinct()
                .toList());
        select.setItemLabelGenerator(id ->
                id == Layer.BASELINE ? none : layers.find(id).isPresent() ? layers.nameOf(id) : "Deleted or unshared");
        select.setValue(chosen.orElse(Layer.BASELINE));
        return select;
    }
}
