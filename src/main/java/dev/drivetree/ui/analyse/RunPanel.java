package dev.drivetree.ui.analyse;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.progressbar.ProgressBar;
import dev.drivetree.analysis.AnalysisReport;
import dev.drivetree.analysis.ReportFormat;
import dev.drivetree.ui.form.BackgroundTask;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Downloads;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.editing.ModelSession;
import dev.drivetree.workspace.run.StoredRun;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The chosen run: its progress, and then its answer, with its downloads and its log. */
final class RunPanel extends Section {
    private static final int MOST_FAILURES_LISTED = 20;

    private final transient RunSelection selection;
    private final transient BackgroundTask loading = new BackgroundTask("Reading the results");
    private final Span empty = Html.span("dt-empty", "");
    private final H1 title = new H1();
    private final Span about = Html.span("dt-hint", "");
    private final Div downloads = Html.div("dt-buttons dt-downloads");
    private final NativeButton cancel;
    private final Div header;
    private final ProgressBar progress = new ProgressBar();
    private final Span status = Html.span("dt-hint", "");
    private final Span why = new Span();
    private final Div again;
    private final Div failures = Html.div("dt-obstacle");
    private final Div notes = Html.div("dt-form");
    private final Div answer = Html.div("dt-answer");
    private transient List<Object> shown = List.of();

    RunPanel(RunSelection selection) {
        this.selection = selection;
        Workbench workbench = selection.workbench();
        cancel = Buttons.plain("Cancel", () -> withRun(run -> selection.runs().cancel(workbench.session(), run.id())));
        header = Html.div(
                "dt-run-header",
                new Div(title, about),
                downloads,
                Html.div(
                        "dt-buttons",
                        cancel,
                        Buttons.plain("Log", () -> withRun(this::showLog)),
                        Buttons.icon(VaadinIcon.TRASH, "Delete this run", () -> withRun(this::askToDelete))));
        again = Html.div("dt-notice", why, Buttons.plain("Run again", () -> withRun(selection::startAgain)));
        progress.getElement().setAttribute("aria-label", "Progress of the run");
        status.getElement().setAttribute("role", "status");
        failures.getElement().setAttribute("tabindex", "0");
        setClassName("dt-run");
        getElement().setAttribute("aria-label", "The answer");
        add(empty, header, progress, status, again, failures, notes, answer, loading.bar());
        selection.onChange(this::refresh);
    }

    private void withRun(Consumer<StoredRun> action) {
        selection.chosen().ifPresent(action);
    }

    private void refresh() {
        StoredRun run = selection.chosen().orElse(null);
        boolean running = run != null && run.state() == StoredRun.State.RUNNING;
        empty.setVisible(run == null);
        empty.setText(
                selection.workbench().focus().run().isPresent()
                        ? "The run in this link was deleted, or is someone else's."
                        : "Choose a question and a result on the left, and then Run.");
        header.setVisible(run != null);
        Stream.<Component>of(cancel, progress, status).forEach(part -> part.setVisible(running));
        why.setText(run == null ? "" : reasonToRunAgain(run));
        again.setVisible(!why.getText().isEmpty());
        List<Object> wanted = run == null ? List.of("none") : List.of(run.id(), run.state());
        if (!wanted.equals(shown)) {
            shown = wanted;
            clear();
            withRun(this::begin);
        }
        if (run != null) {
            progress.setValue(run.progress());
            progress.setIndeterminate(run.casesDone() == 0);
            status.setText(
                    run.cases() == 1
                            ? "Working…"
                            : String.format(Locale.ROOT, "%,d of %,d evaluated", run.casesDone(), run.cases()));
        }
    }

    private String reasonToRunAgain(StoredRun run) {
        return switch (run.state()) {
            case FAILED -> "⚠ The run failed. " + run.problem();
            case CANCELLED -> "The run was cancelled.";
            case RUNNING, DONE ->
                selection.isStale(run) ? "Stale: the model or its data has changed in a way that affects this." : "";
        };
    }

    private void clear() {
        loading.cancel();
        Stream.of(downloads, failures, notes, answer).forEach(part -> {
            part.removeAll();
            part.setVisible(false);
        });
    }

    private void begin(StoredRun run) {
        title.setText(selection.titleOf(run));
        about.setText("Revision " + run.revision());
        if (run.state() == StoredRun.State.DONE) {
            ModelSession session = selection.workbench().session();
            loading.run(
                    ignored -> selection.runs().report(session, run.id()),
                    report -> show(run, report),
                    refusal -> list(List.of(refusal)));
        }
    }

    private void show(StoredRun run, AnalysisReport report) {
        about.setText(report.subject() + " · revision " + run.revision());
        String name = title.getText();
        for (ReportFormat format : ReportFormat.values()) {
            downloads.add(Downloads.link(format.name(), "Download as " + format.name(), event -> {
                AnalysisReport current =
                        selection.runs().report(selection.workbench().session(), run.id());

                format.require(current);
                return new Downloads.File(
                        name, "." + format.extension(), format.mediaType(), out -> format.write(current, name, out));
            }));
        }
        list(report.failures());
        report.notes().forEach(note -> notes.add(Html.div("dt-notice", new Span(note))));
        answer.add(Answers.of(report, selection.workbench()));
        downloads.setVisible(true);
        notes.setVisible(!report.notes().isEmpty());
        answer.setVisible(true);
    }

    private void list(List<String> problems) {
        problems.stream().limit(MOST_FAILURES_LISTED).forEach(problem -> failures.add(new Span("⚠ " + problem)));
        if (problems.size() > MOST_FAILURES_LISTED) {
            failures.add(new Span("There are " + (problems.size() - MOST_FAILURES_LISTED) + " more errors."));
        }
        failures.setVisible(!problems.isEmpty());
    }

    private void showLog(StoredRun run) {
        Pre log = new Pre(selection.runs().log(selection.workbench().session(), run.id()));
        log.setClassName("dt-run-log");
        log.getElement().setAttribute("tabindex", "0");
        Dialog dialog = new Dialog("Log", log);
        dialog.getFooter().add(Buttons.primary("Close", dialog::close));
        dialog.open();
    }

    private void askToDelete(StoredRun run) {
        new FormDialog(
                        "Delete this run?",
                        new Paragraph("Its results and its log go for good. The model stays as it is."))
                .confirm("Delete", () -> selection.delete(run));
    }
}
