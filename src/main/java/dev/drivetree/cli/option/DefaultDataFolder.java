package dev.drivetree.cli.option;

import java.nio.file.Path;
import java.util.Map;

/** Where each operating system expects an application to keep a user's data. */
public final class DefaultDataFolder {
    private DefaultDataFolder() {}

    static Path ofThisUser() {
        return of(System.getProperty("os.name"), System.getenv(), System.getProperty("user.home"));
    }

    static Path of(String system, Map<String, String> environment, String accountHome) {
        Path home = home(environment, accountHome);
        return system.startsWith("Mac")
                ? home.resolve("Library/Application Support/Drivetree")
                : dataHome(environment, home).resolve("drivetree");
    }

    /** Java takes the home folder from the account, whereas other programs follow HOME. */
    public static Path home(Map<String, String> environment, String accountHome) {
        String home = environment.getOrDefault("HOME", "");
        return Path.of(home.isEmpty() ? accountHome : home);
    }

    public static Path dataHome(Map<String, String> environment, Path home) {
        Path named = Path.of(environment.getOrDefault("XDG_DATA_HOME", ""));
        return named.isAbsolute() ? named : home.resolve(".local/share");
    }
}
