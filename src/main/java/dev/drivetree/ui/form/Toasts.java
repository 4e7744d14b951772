package dev.drivetree.ui.form;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import java.util.Optional;
import java.util.stream.Stream;

/** Short messages that go away by themselves. */
public final class Toasts {
    private static final int INFO_MILLISECONDS = 3_000;
    private static final int ERROR_MILLISECONDS = 9_000;

    private Toasts() {}

    public static void info(String message) {
        toast(message, INFO_MILLISECONDS).open();
    }

    /** As one, since each toast closes the one before. Nothing is shown where there are none. */
    public static void info(Stream<String> sentences) {
        sentences.reduce((first, next) -> first + " " + next).ifPresent(Toasts::info);
    }

    public static void info(String message, String action, Runnable onAction) {
        Notification toast = toast(message, ERROR_MILLISECONDS);
        toast.add(closeButton(toast, action, onAction));
        toast.open();
    }

    public static void error(String message) {
        Notification toast = toast(message, ERROR_MILLISECONDS);
        toast.addThemeVariants(NotificationVariant.LUMO_ERROR);
        toast.setAssertive(true);
        toast.add(closeButton(toast, "Close", () -> {}));
        toast.open();
    }

    private static NativeButton closeButton(Notification toast, String label, Runnable then) {
        return Buttons.of(label, "dt-toast-action", () -> {
            toast.close();
            then.run();
        });
    }

    private static Notification toast(String message, int milliseconds) {
        Notification toast = new Notification(new Span(message));
        // One at a time: the newest says where things stand.
        UI ui = UI.getCurrent();
        Optional.ofNullable(ComponentUtil.getData(ui, Notification.class)).ifPresent(Notification::close);
        ComponentUtil.setData(ui, Notification.class, toast);
        toast.setDuration(milliseconds);
        toast.setPosition(Notification.Position.BOTTOM_CENTER);
        return toast;
    }
}
