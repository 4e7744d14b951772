package dev.drivetree.workspace.run;

import dev.drivetree.analysis.Analysis;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.model.ModelException;
import java.util.stream.Collectors;

/** The end of a run's fingerprint, which stands for the versions of the libraries whose code it runs. */
final class LibrariesUsed {
    private static final String MARK = " library:";

    private LibrariesUsed() {}

    /** Empty where it uses none. */
    static String fingerprint(Analysis analysis, Libraries libraries) {
        return analysis.submodel().librariesUsed(libraries).stream()
                .map(library -> MARK + library.fingerprint())
                .collect(Collectors.joining());
    }

    /** Earlier versions are not kept, and one run must not mix the results of two. */
    static void requireUnchanged(StoredRun run, Analysis analysis, Libraries now) {
        int start = run.fingerprint().indexOf(MARK);
        if (!(start < 0 ? "" : run.fingerprint().substring(start)).equals(fingerprint(analysis, now))) {
            throw new ModelException("A library that it uses was changed after it began. Run it again.");
        }
    }
}
