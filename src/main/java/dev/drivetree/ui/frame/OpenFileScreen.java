package dev.drivetree.ui.frame;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.home.Inbox;
import dev.drivetree.workspace.home.ModelList;
import jakarta.annotation.security.PermitAll;
import java.nio.file.Path;
import java.util.UUID;
import org.springframework.core.env.Environment;

/** Where the gui command sends the browser: it imports the file that was named, and goes on to it. */
@Route(Inbox.ROUTE + ":file(" + ModelScreen.ID + ")")
@PermitAll
public final class OpenFileScreen extends Div implements BeforeEnterObserver {
    private final transient ModelList library;
    private final transient SignedIn signedIn;
    private final transient Environment environment;

    public OpenFileScreen(ModelList library, SignedIn signedIn, Environment environment) {
        this.library = library;
        this.signedIn = signedIn;
        this.environment = environment;
        setClassName("dt-screen");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Inbox inbox = new Inbox(environment.getRequiredProperty(Inbox.DATA_FOLDER_PROPERTY, Path.class));
        try {
            event.forwardTo(ScreenAddress.of(inbox.take(
                    UUID.fromString(event.getRouteParameters().get("file").orElseThrow()),
                    library,
                    signedIn.account())));
        } catch (ModelException refusal) {
            removeAll();
            add(new TopBar(), new NothingToShow("Nothing was imported", String.valueOf(refusal.getMessage())));
        }
    }
}
