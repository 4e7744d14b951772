package dev.drivetree.cli.option;

import dev.drivetree.data.read.Locales;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The --locale option of the commands that read a model's data files. */
public final class LocaleOption {

    @Option(
            names = "--locale",
            paramLabel = "TAG",
            description =
                    "Settles what its data files leave open, such as whether 03/04 is in April: en-AU, en-US, de.")
    private @Nullable String tag;

    @Nullable
    Locale chosen() {
        return tag == null ? null : Locales.named(tag);
    }
}
