package dev.drivetree.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The real LibreOffice, without a window and with a profile of its own. */
public final class LibreOffice {
    private static final Path ON_MACOS = Path.of("/Applications/LibreOffice.app/Contents/MacOS/soffice");

    private LibreOffice() {}

    /** Opens and saves each workbook, in one run because starting takes seconds. */
    public static List<XlsxFile> recalculate(List<XlsxFile> workbooks, Path folder)
            throws IOException, InterruptedException {
        Path saved = folder.resolve("saved");
        Path log = folder.resolve("log");
        List<String> command = new ArrayList<>(List.of(
                Files.exists(ON_MACOS) ? ON_MACOS.toString() : "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                saved.toString()));
        for (int index = 0; index < workbooks.size(); index++) {
            Path file = folder.resolve(index + ".xlsx");
            workbooks.get(index).save(file);
            command.add(file.toString());
        }
        run(command, log);
        List<XlsxFile> results = new ArrayList<>();
        for (int index = 0; index < workbooks.size(); index++) {
            Path file = saved.resolve(index + ".xlsx");
            if (!Files.exists(file)) {
                throw new AssertionError(
                        "LibreOffice Calc did not open workbook " + index + ": " + Files.readString(log));
            }
            results.add(new XlsxFile(Files.readAllBytes(file)));
        }
        return results;
    }

    private static void run(List<String> command, Path log) throws InterruptedException {
        Process office;
        try {
            office = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException missing) {
            throw new AssertionError("These tests need LibreOffice Calc. scripts/verify installs it.", missing);
        }
        try {
            if (!office.waitFor(3, TimeUnit.MINUTES)) {
                throw new AssertionError("LibreOffice did not finish within three minutes.");
            }
        } finally {
            office.descendants().forEach(ProcessHandle::destroyForcibly);
            office.destroyForcibly();
        }
    }
}
