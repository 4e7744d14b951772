package dev.drivetree.ui.home;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.frame.TopBar;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.home.ModelList;
import dev.drivetree.workspace.home.ModelList.Listing;
import dev.drivetree.workspace.storage.ModelSummary;
import jakarta.annotation.security.PermitAll;
import java.util.List;

@Route("bin")
@PageTitle("Bin · Drivetree")
@PermitAll
public final class BinScreen extends Div {
    private final transient ModelList library;
    private final transient Account me;
    private final ModelListPanel models;

    public BinScreen(ModelList library, SignedIn signedIn) {
        this.me = signedIn.account();
        this.library = library;
        this.models = new ModelListPanel(
                search -> library.bin(signedIn.account(), search),
                this::row,
                "The bin is empty. Models stay here until you delete them for good.");
        setClassName("dt-screen");
        Anchor back = new Anchor(".", "Back to models");
        back.setClassName("dt-button");
        Main main = Html.columnPage(Html.div("dt-title-row", new H1("Bin"), models.search(), back), models);
        add(TopBar.withSections("bin"), main);
    }

    private Div row(Listing listing) {
        ModelSummary model = listing.model();
        Runnable restore = () -> {
            library.restore(me, model.id());
            models.refresh();
        };
        return ModelListPanel.row(
                new Span(model.name()),
                model,
                List.of(
                        Buttons.plain("Restore", restore),
                        Buttons.danger("Delete for good", () -> askToDelete(model))));
    }

    private void askToDelete(ModelSummary model) {
        new FormDialog("Delete " + model.name() + " for good?", new Paragraph("This cannot be undone."))
                .confirm("Delete", () -> {
                    library.deleteForever(me, model.id());
                    models.refresh();
                });
    }
}
