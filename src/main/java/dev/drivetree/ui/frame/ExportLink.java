package dev.drivetree.ui.frame;

import com.vaadin.flow.component.html.Anchor;
import dev.drivetree.data.bundle.Bundle;
import dev.drivetree.data.bundle.ZipWriter;
import dev.drivetree.model.file.ModelFile;
import dev.drivetree.ui.form.Downloads;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/** Downloads a model as a model file, or as a zip where it has data. */
public final class ExportLink {
    private ExportLink() {}

    public static Anchor of(String label, Supplier<Bundle> current) {
        return Downloads.link(label, "Download the model as a file, with its data", event -> {
            Bundle bundle = current.get();
            String name = bundle.model().name();
            return bundle.data().isEmpty()
                    ? new Downloads.File(
                            name,
                            ModelFile.EXTENSION,
                            "application/json",
                            out -> out.write(ModelFile.write(bundle.model()).getBytes(StandardCharsets.UTF_8)))
                    : new Downloads.File(name, ".zip", "application/zip", out -> ZipWriter.write(bundle, out));
        });
    }
}
