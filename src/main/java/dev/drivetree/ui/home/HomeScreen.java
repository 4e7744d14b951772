package dev.drivetree.ui.home;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.model.Model;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.TimelineFields;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.ui.frame.TopBar;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.home.Examples;
import dev.drivetree.workspace.home.ModelList;
import dev.drivetree.workspace.home.ModelList.Listing;
import dev.drivetree.workspace.storage.ModelSummary;
import jakarta.annotation.security.PermitAll;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;

@Route("")
@PageTitle("Drivetree")
@PermitAll
public final class HomeScreen extends Div {
    private static final int USUAL_PERIODS = 24;

    private final transient ModelList library;
    private final transient Account me;
    private final ModelListPanel models;

    public HomeScreen(ModelList library, SignedIn signedIn) {
        this.me = signedIn.account();
        this.library = library;
        this.models = new ModelListPanel(
                search -> library.list(signedIn.account(), search),
                this::row,
                "No models yet. Start a new one, or open an example.");
        setClassName("dt-screen");
        Anchor bin = new Anchor("bin", "Bin");
        bin.setClassName("dt-button dt-quiet");
        Div title = Html.div(
                "dt-title-row",
                new H1("Models"),
                models.search(),
                bin,
                new ImportButton(library, me, HomeScreen::open),
                Buttons.primary("New model", this::askForNewModel));
        Div examples = Html.div("dt-examples");
        Examples.ALL.forEach(example -> examples.add(exampleCard(example)));
        TopBar bar = TopBar.withSections(".");

        Main main = Html.columnPage(title, models, Html.heading("Start from an example"), examples);
        add(bar, main);
    }

    private Div row(Listing listing) {
        ModelSummary model = listing.model();
        Anchor name = new Anchor(ScreenAddress.of(model.id()), model.name());
        NativeButton duplicate = Buttons.icon(VaadinIcon.COPY_O, "Duplicate " + model.name(), () -> {
            library.duplicate(me, model.id());
            models.refresh();
        });
        Component last = listing.role() == Role.OWNER
                ? Buttons.icon(VaadinIcon.TRASH, "Move " + model.name() + " to the bin", () -> moveToBin(model))
                : Html.span("dt-role", "Shared · " + Json.word(listing.role()));
        return ModelListPanel.row(name, model, List.of(duplicate, Html.div("dt-model-last", last)));
    }

    private void moveToBin(ModelSummary model) {
        library.moveToBin(me, model.id());
        models.refresh();
        Toasts.info(model.name() + " is in the bin.", "Restore", () -> {
            library.restore(me, model.id());
            models.refresh();
        });
    }

    private NativeButton exampleCard(Bundle bundle) {
        Model example = bundle.model();
        NativeButton card = Buttons.of("", "dt-example", () -> open(library.addCopy(me, bundle)));
        card.add(
                Html.span("dt-example-name", example.name()),
                Html.span("dt-example-text", example.settings().get(Field.DESCRIPTION)),
                Html.span("dt-hint", ModelListPanel.size(example.nodes().size(), example.timeline())));
        return card;
    }

    private void askForNewModel() {
        TextField name = new TextField("Model name", "Untitled model", "");
        name.setAutoselect(true);
        name.setAutofocus(true);
        LocalDate nextMonth =
                LocalDate.now(ZoneId.systemDefault()).withDayOfMonth(1).plusMonths(1);
        TimelineFields timeline =
                new TimelineFields(new Timeline(nextMonth.atStartOfDay(), Timeline.Step.MONTH, USUAL_PERIODS));
        new FormDialog("New model", name, timeline, Html.span("dt-hint", "You can change all of these later."))
                .open(
                        "Create",
                        () -> open(library.add(me, Model.blank(name.getValue(), timeline.timeline()))),
                        name,
                        timeline.periodsField());
    }

    private static void open(UUID model) {
        UI.getCurrent().navigate(ScreenAddress.of(model));
    }
}
