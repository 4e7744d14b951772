package dev.drivetree.ui.data;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.drivetree.ui.form.BackgroundTask;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.LocalTimeLabel;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.connection.DatabaseConnection;
import dev.drivetree.workspace.connection.Feed;
import dev.drivetree.workspace.data.Datasource;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says which query refreshes a datasource and how that last went, with the buttons to run and change it. */
final class FeedBar extends Div {
    private final transient DataServices services;
    private final transient Runnable onChange;
    private final Div summary = Html.div("dt-feed-summary");
    private final Div failure = Html.div("dt-obstacle");
    private final transient BackgroundTask refreshing = new BackgroundTask("Refreshing");
    private final NativeButton refresh = Buttons.plain("Refresh now", this::refresh);
    private transient @Nullable Datasource datasource;
    private transient List<?> shown = List.of();

    FeedBar(DataServices services, Runnable onChange) {
        this.services = services;
        this.onChange = onChange;
        setClassName("dt-feed");
        failure.getElement().setAttribute("role", "alert");
        add(summary, refreshing.bar(), failure);
    }

    void show(Datasource source) {
        Account me = services.me();
        Optional<Feed> feed = services.feeds().find(me, source.id());
        boolean editable = source.role().includes(Role.EDITOR) && !source.binned();
        boolean offered = editable
                && feed.isEmpty()
                && !services.connections().usableBy(me).isEmpty();
        datasource = source;
        List<?> wanted = List.of(source.id(), source.name(), feed, editable, offered);
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        summary.removeAll();
        failure.removeAll();
        setVisible(feed.isPresent() || offered);
        if (offered) {
            summary.add(Buttons.of("Refresh from a database", "dt-button dt-small", () -> edit(source)));
        }
        feed.ifPresent(found -> {
            describe(found);
            if (editable) {
                summary.add(
                        refresh,
                        Buttons.plain("Edit the query", () -> edit(source)),
                        Buttons.icon(VaadinIcon.UNLINK, "Remove the query", () -> askToRemove(source)));
            }
        });
    }

    private void describe(Feed feed) {
        String from = feed.connection().map(DatabaseConnection.Choice::name).orElse("a deleted connection");
        Div times = Html.div("dt-hint", new Span("Refreshed "), new LocalTimeLabel(feed.refreshedAt()));
        feed.nextAt()
                .ifPresent(next -> times.add(
                        new Span(" · next "),
                        new LocalTimeLabel(next),
                        new Span(", as " + feed.author().displayName())));
        summary.add(Html.div(
                "dt-feed-text", new Span("From " + from + ", " + feed.schedule().describe()), times));
        feed.failure()
                .ifPresent(failed -> failure.add(new Div(
                        new Span("⚠ The refresh of "),
                        new LocalTimeLabel(failed.at()),
                        new Span(" failed, and changed nothing. " + failed.reason()))));
    }

    private void edit(Datasource source) {
        QueryDialog.open(services, source, id -> onChange.run());
    }

    private void refresh() {
        Datasource source = Objects.requireNonNull(datasource);
        Account me = services.me();
        refresh.setEnabled(false);
        refreshing.run(
                progress -> services.feeds().refresh(me, source.id(), progress),
                changed -> {
                    finish();
                    Toasts.info(source.name() + (changed ? " has new rows." : " was already up to date."));
                },
                refusal -> {
                    finish();
                    Toasts.error(source.name() + " was not refreshed. " + refusal);
                });
    }

    private void finish() {
        refresh.setEnabled(true);
        onChange.run();
    }

    private void askToRemove(Datasource source) {
        Paragraph effect = new Paragraph("The query and its schedule are deleted. The rows stay as they are now.");
        new FormDialog("Stop refreshing " + source.name() + "?", effect).confirm("Remove", () -> {
            services.feeds().remove(services.me(), source.id());
            onChange.run();
        });
    }
}
