package dev.drivetree.cli.operate;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.cli.option.DataOption;
import dev.drivetree.cli.option.DebugOptions;
import dev.drivetree.cli.option.PythonOption;
import dev.drivetree.cli.option.ThreadsOption;
import dev.drivetree.cli.server.ComputeSettings;
import dev.drivetree.cli.server.ListenAddress;
import dev.drivetree.cli.server.Server;
import dev.drivetree.python.PythonMode;
import dev.drivetree.workspace.connection.Credentials;
import dev.drivetree.workspace.home.Inbox;
import dev.drivetree.workspace.run.RunQueue;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Serves the web app until it is stopped. The default command.")
public class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--host",
            paramLabel = "HOST",
            defaultValue = "127.0.0.1",
            description = "The address to listen on (default: ${DEFAULT-VALUE}).")
    private String host;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            defaultValue = "8080",
            description = "The port to listen on, or 0 for any free one (default: ${DEFAULT-VALUE}).")
    private int port;

    @Mixin
    private DataOption data;

    @Option(
            names = "--reset-password",
            paramLabel = "USERNAME",
            description = "Also prints a link that sets a new password for this account.")
    private @Nullable String forgetfulUser;

    @Option(
            names = "--environment-credentials",
            paramLabel = "PREFIX",
            description = "Read the secrets of database connections from the variables that start with this.")
    private @Nullable String credentialsPrefix;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private DebugOptions trouble;

    @Mixin
    private PythonOption python;

    @Override
    public Integer call() throws InterruptedException {
        CommandLine console = console();
        ListenAddress address = ListenAddress.of(host, port);
        if (python.mode() == PythonMode.TRUSTED && !address.isLoopback()) {
            throw new CommandException(
                    "--python trusted lets every editor run anything on this machine, so it needs a loopback --host.");
        }
        trouble.apply();
        Map<String, Object> properties = new HashMap<>(
                new ComputeSettings(python.mode(), threads.threads(RunQueue.threadsBesideEditing(), 0)).properties());
        properties.put(Inbox.DATA_FOLDER_PROPERTY, dataFolder());
        if (credentialsPrefix != null) {
            properties.put(Credentials.PREFIX_PROPERTY, credentialsPrefix);
        }
        try (Server server = new Server(properties)) {
            String url = server.start(address, dataFolder());
            trouble.watch();
            ServerAddressFile.write(dataFolder(), url);
            if (!address.isLoopback()) {
                console.getErr()
                        .printf(
                                "Warning: %s is not encrypted, so passwords can be read on their way. Put a proxy"
                                        + " with HTTPS in front of it.%n",
                                url);
            }
            if (forgetfulUser != null) {
                console.getErr()
                        .printf(
                                "Set a new password for %s at %s%s%n",
                                forgetfulUser, url, server.passwordResetPath(forgetfulUser));
            }
            console.getOut().println("Drivetree is ready at " + url);
            onReady(url);
            server.awaitClose();
        }
        return ExitCode.OK;
    }

    protected void onReady(String url) {}

    protected CommandLine console() {
        return spec.commandLine();
    }

    protected Path dataFolder() {
        return data.folder();
    }

    protected final boolean resetsAPassword() {
        return forgetfulUser != null;
    }
}
