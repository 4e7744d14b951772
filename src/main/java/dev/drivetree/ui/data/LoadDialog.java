package dev.drivetree.ui.data;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.UploadedFile;
import dev.drivetree.data.read.Obstacle;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.data.read.ReadSettings.DateOrder;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.formula.Spelling;
import dev.drivetree.ui.form.BackgroundTask;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.data.Datasource;
import dev.drivetree.workspace.data.EarlierLoads;
import dev.drivetree.workspace.data.LoadTarget;
import dev.drivetree.workspace.data.LoadTarget.Repeats;
import dev.drivetree.workspace.data.NewLoad;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows how a file is read, lets the person correct that, and then loads it. Until then nothing is stored. */
final class LoadDialog extends Dialog {
    private final transient DataServices services;
    private final transient UploadedFile file;
    private final String fileName;
    private final transient @Nullable Datasource datasource;
    private final transient Consumer<UUID> onLoaded;
    private final ReadFields fields = new ReadFields(this::read);
    private final TargetFields target;

    private final NativeButton load = Buttons.primary("Load", () -> load(Repeats.REFUSE));
    private final transient BackgroundTask work = new BackgroundTask("Progress");
    private final LoadPreview rows = new LoadPreview(work.bar());
    private transient @Nullable ReadResult accepted;

    /** @param repeated the file's periods that the datasource has already */
    private record Preview(ReadResult reading, List<String> repeated) {}

    private LoadDialog(
            DataServices services,
            UploadedFile file,
            String fileName,
            @Nullable Datasource datasource,
            Consumer<UUID> onLoaded) {
        this.services = services;
        this.file = file;
        this.fileName = fileName;
        this.datasource = datasource;
        this.onLoaded = onLoaded;
        this.target = new TargetFields(datasource, fileName, this::read);
        addClassName("dt-wide");
        setHeaderTitle("Load " + fileName + (datasource == null ? "" : " into " + datasource.name()));
        setCloseOnOutsideClick(false);

        add(Html.div("dt-load-preview", fields, rows));
        getFooter().add(target, Buttons.plain("Cancel", this::close), load);
        addDetachListener(detach -> file.close());
    }

    /** It closes the file. Without a datasource, it makes one. */
    static void open(
            DataServices services,
            UploadedFile file,
            String fileName,
            @Nullable Datasource datasource,
            Consumer<UUID> onLoaded) {
        LoadDialog dialog = new LoadDialog(services, file, fileName, datasource, onLoaded);
        dialog.open();
        dialog.rows.showMessage("Reading the file…");
        dialog.read();
    }

    private void read() {
        accepted = null;
        load.setEnabled(false);
        ReadSettings settings = fields.settings();
        EarlierLoads others = datasource == null
                ? EarlierLoads.NONE
                : services.loading().earlierLoads(services.me(), datasource.id(), target.placement());
        Account me = services.me();
        LoadTarget placement = target.placement();
        work.run(
                progress -> {
                    ReadResult reading = services.loading().read(file.path(), fileName, settings, others, progress);
                    NewLoad draft = new NewLoad(placement, fileName, reading);
                    return new Preview(
                            reading,
                            datasource == null
                                    ? List.of()
                                    : services.loading().repeatedPeriods(me, datasource.id(), draft));
                },
                preview -> show(preview, others),
                rows::showFailure);
    }

    private void show(Preview preview, EarlierLoads others) {
        ReadResult reading = preview.reading();
        // Years across are as often a plain table, so they only get the note.
        if (reading.offersPeriodsAcross()
                && others.schema().columns().isEmpty()
                && reading.periodMonths().orElseThrow() < 12) {
            fields.readPeriodsAcross();
            return;
        }
        DataTable table = reading.table();
        fields.show(reading);
        rows.show(
                table,
                Wording.count(table.rowCount(), "row") + " and "
                        + Wording.count(table.columns().size(), "column") + ". " + String.join(" ", reading.notes()));

        try {
            others.admit(reading.require());
            accepted = reading;
            load.setEnabled(preview.repeated().isEmpty());
            if (!preview.repeated().isEmpty()) {
                askAbout(preview.repeated());
            }
        } catch (DataException refusal) {
            rows.refuse(String.valueOf(refusal.getMessage()));
        }
        if (reading.obstacle()
                .filter(found -> found.kind() == Obstacle.Kind.DATE_ORDER)
                .isPresent()) {
            Div answers = Html.div("dt-buttons");
            for (DateOrder order : DateOrder.values()) {
                answers.add(Buttons.plain(ReadFields.describe(order), () -> fields.answer(order)));
            }
            rows.offerRemedy(answers);
        }
    }

    private void askAbout(List<String> repeated) {
        String these = repeated.size() == 1 ? "this period" : "these " + repeated.size() + " periods";
        rows.ask(
                "The datasource already has rows for " + Spelling.listed(repeated) + ". Replacing them keeps its other"
                        + " periods, and named versions keep what they saw.",
                Html.div(
                        "dt-buttons",
                        Buttons.primary("Replace " + these, () -> load(Repeats.REPLACE)),
                        Buttons.plain("Keep both, and add them up", () -> load(Repeats.KEEP))));
    }

    private void load(Repeats repeats) {
        ReadResult reading = accepted;
        if (reading == null || work.isBusy()) {
            return;
        }
        DataTable table = reading.table();
        Account me = services.me();
        String name = target.name();
        NewLoad newLoad = new NewLoad(target.placement().with(repeats), fileName, reading);
        setEditable(false);
        work.run(
                progress -> {
                    if (datasource == null) {
                        return services.datasources().create(me, name, List.of(newLoad), progress);
                    }
                    services.loading().load(me, datasource.id(), newLoad, progress);
                    return datasource.id();
                },
                id -> {
                    close();
                    onLoaded.accept(id);
                    Toasts.info("Loaded " + Wording.count(table.rowCount(), "row") + ".");
                },
                refusal -> {
                    setEditable(true);
                    rows.refuse("Nothing was loaded. " + refusal);
                });
    }

    private void setEditable(boolean editable) {
        fields.setEnabled(editable);
        target.setEnabled(editable);
        load.setEnabled(editable);
    }
}
