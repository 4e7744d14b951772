package dev.drivetree.ui.library;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.engine.library.Library;
import dev.drivetree.ui.form.Html;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;

/** Labelled facts about a library or a node. Those that are empty are left out. */
final class LibraryFacts extends Div {
    private static final int LARGEST_ICON = 200_000;
    private static final Map<String, String> IMAGE_TYPES =
            Map.of("svg", "image/svg+xml", "png", "image/png", "jpg", "image/jpeg");

    LibraryFacts() {
        setClassName("dt-facts");
    }

    /** As an image, in which an SVG's scripts never run. */
    static Optional<Image> icon(Library library, String path) {
        String type = IMAGE_TYPES.get(FilenameUtils.getExtension(path).toLowerCase(Locale.ROOT));
        return library.files()
                .content(path)
                .filter(bytes -> type != null && bytes.length <= LARGEST_ICON)
                .map(bytes -> {
                    Image image = new Image(
                            "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes), "");
                    image.setClassName("dt-library-icon");
                    return image;
                });
    }

    void text(String label, String text) {
        if (!text.isEmpty()) {
            add(Html.span("dt-hint", label), new Span(text));
        }
    }

    void buttons(String label, List<NativeButton> buttons) {
        if (!buttons.isEmpty()) {
            add(Html.span("dt-hint", label), Html.div("dt-fact-buttons", buttons.toArray(Component[]::new)));
        }
    }

    void credits(Library library) {
        text("Version", library.about(Library.About.VERSION));
        text("Maintainer", library.about(Library.About.MAINTAINER));
        text("Copyright", library.about(Library.About.COPYRIGHT));
        link("Home page", library.about(Library.About.HOME_URL));
        link("Documentation", library.about(Library.About.DOCUMENTATION_URL));
        link("Repository", library.about(Library.About.REPOSITORY_URL));
    }

    /** Any other address, such as a script's, stays text. */
    private void link(String label, String address) {
        if (address.matches("https?://\\S+")) {
            add(Html.span("dt-hint", label), new Anchor(address, address, AnchorTarget.BLANK));
        } else {
            text(label, address);
        }
    }
}
