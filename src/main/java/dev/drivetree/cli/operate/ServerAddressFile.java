package dev.drivetree.cli.operate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Where the server of a data folder answers, for gui to find. It names the process, so one left by a killed server is ignored. */
public final class ServerAddressFile {
    private static final String FILE = "server";

    private ServerAddressFile() {}

    static void write(Path dataFolder, String url) {
        try {
            Files.write(
                    dataFolder.resolve(FILE),
                    List.of(url, String.valueOf(ProcessHandle.current().pid()), startOf(ProcessHandle.current())));
        } catch (IOException noFolder) {
            // With an external database there need be none.
        }
    }

    public static Optional<String> urlIn(Path dataFolder) {
        try {
            List<String> lines = Files.readAllLines(dataFolder.resolve(FILE));
            return lines.size() == 3
                    ? ProcessHandle.of(Long.parseLong(lines.get(1)))
                            .filter(process -> isSame(startOf(process), lines.get(2)))
                            .map(alive -> lines.get(0))
                    : Optional.empty();
        } catch (IOException | NumberFormatException none) {
            return Optional.empty();
        }
    }

    private static String startOf(ProcessHandle process) {
        return String.valueOf(
                process.info().startInstant().orElse(Instant.EPOCH).getEpochSecond());
    }

    /** Linux works a start out from the time of booting, which drifts. */
    private static boolean isSame(String start, String noted) {
        return Math.abs(Long.parseLong(start) - Long.parseLong(noted)) <= 5;
    }
}
