package dev.drivetree.ui.frame;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.shared.Registration;
import dev.drivetree.model.ModelException;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.editing.OpenModels;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A screen of one model. It opens the model in its address, follows its results, and keeps the address current. */
public abstract class ModelScreen extends Div implements BeforeEnterObserver, HasDynamicTitle {
    static final String ID = "\\p{XDigit}{8}-\\p{XDigit}{4}-\\p{XDigit}{4}-\\p{XDigit}{4}-\\p{XDigit}{12}";

    /** The route of a model, to which a screen adds its own ending. */
    public static final String ROUTE = "models/:model(" + ID + ")";

    private static final Duration SIGN_IN_TRUSTED = Duration.ofSeconds(2);

    private final transient OpenModels models;
    private final transient SignedIn signedIn;
    private final String screen;
    private transient @Nullable Workbench workbench;
    private transient @Nullable Registration following;
    private String shownAddress = "";
    private long signInCheckedAt = System.nanoTime();

    protected ModelScreen(OpenModels models, SignedIn signedIn, String screen) {
        this.models = models;
        this.signedIn = signedIn;
        this.screen = screen;
        setClassName("dt-screen");
    }

    protected abstract Component content(Workbench workbench);

    @Override
    public final void beforeEnter(BeforeEnterEvent event) {
        UUID id = UUID.fromString(event.getRouteParameters().get("model").orElseThrow());
        QueryParameters query = event.getLocation().getQueryParameters();
        Workbench current = workbench;
        if (current == null || !current.id().equals(id)) {
            stopFollowing();
            try {
                current = new Workbench(
                        models.open(signedIn.account(), id), event.getUI().getLocale(), this::showNoAccess);
            } catch (ModelException unopened) {
                showNoAccess(String.valueOf(unopened.getMessage()));
                return;
            }
            // Twice: first so that no other page is sent, then so that the panels reveal the node.
            ScreenAddress.restore(current, query);
            build(current);
            follow(event.getUI());
        }
        shownAddress = "";
        if (!ScreenAddress.restore(current, query)) {
            Toasts.error("The scenario in this link was deleted, or is not shared with you. This is Baseline.");
        }
        updateAddress();
    }

    @Override
    public final String getPageTitle() {
        return workbench == null ? "Drivetree" : workbench.model().name() + " · Drivetree";
    }

    @Override
    protected final void onAttach(AttachEvent event) {
        follow(event.getUI());
    }

    @Override
    protected final void onDetach(DetachEvent event) {
        stopFollowing();
    }

    private void build(Workbench opened) {
        workbench = opened;
        removeAll();
        add(new ModelBar(opened, screen), content(opened));
        opened.onChange(this::updateAddress, Topic.MODEL, Topic.FOCUS);
    }

    private void showNoAccess(String reason) {
        stopFollowing();
        workbench = null;
        removeAll();
        getUI().ifPresent(ui -> ui.getChildren()
                .filter(Dialog.class::isInstance)
                .toList()
                .forEach(dialog -> ((Dialog) dialog).close()));
        add(new TopBar(), new NothingToShow("This model cannot be opened", reason));
    }

    private void follow(UI ui) {
        Workbench current = workbench;
        if (current != null && following == null) {
            Runnable unsubscribe = current.session().subscribe(ui.accessLater(() -> push(current), () -> {}));
            Registration heartbeat =
                    ui.addHeartbeatListener(beat -> current.focus().renewPresence());
            following = Registration.combine(unsubscribe::run, heartbeat, current.session()::leave);
            current.focus().renewPresence();
            current.catchUp();
        }
    }

    /** A tab that sends nothing passes no filter, so pushes check for themselves that it is still signed in. */
    private void push(Workbench current) {
        if (following == null) {
            return;
        }
        if (System.nanoTime() - signInCheckedAt > SIGN_IN_TRUSTED.toNanos()) {
            signInCheckedAt = System.nanoTime();
            try {
                if (signedIn.find().isEmpty()) {
                    showNoAccess("You have been signed out.");
                    return;
                }
            } catch (WorkspaceException away) {
                // Nothing new can be read until the database is back.
            }
        }
        current.catchUp();
        // A screen that has only just been attached has yet to write its address.
        updateAddress();
    }

    private void stopFollowing() {
        if (following != null) {
            following.remove();
            following = null;
        }
    }

    private void updateAddress() {
        String address = workbench == null ? "" : ScreenAddress.of(workbench, screen);
        if (isAttached() && !address.equals(shownAddress)) {
            shownAddress = address;
            // Not through the router, which would treat every click on a card as a navigation. Nor before it has
            // arrived here, or the screen before would be lost to Back.
            getElement()
                    .executeJs(
                            "if (this.isConnected && location.pathname.endsWith($0.split('?')[0])) history.replaceState(history.state, '', $0);"
                                    + " document.title = $1",
                            address,
                            getPageTitle());
        }
    }
}
