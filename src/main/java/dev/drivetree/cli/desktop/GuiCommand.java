package dev.drivetree.cli.desktop;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.cli.operate.ServeCommand;
import dev.drivetree.cli.operate.ServerAddressFile;
import dev.drivetree.cli.option.LocaleOption;
import dev.drivetree.cli.option.ModelArgument;
import dev.drivetree.workspace.home.Inbox;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "gui", description = "Serves the web app, unless it is running already, and opens it in your browser.")
public final class GuiCommand extends ServeCommand {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "FILE",
            description = "A model file or a zip to import and open.")
    private @Nullable Path file;

    @Mixin
    private LocaleOption locale;

    private String page = "";

    @Override
    public Integer call() throws InterruptedException {
        if (file != null) {
            page = Inbox.ROUTE + new Inbox(dataFolder()).leave(ModelArgument.read(file, locale));
        }
        Optional<String> running = ServerAddressFile.urlIn(dataFolder());
        if (running.isEmpty()) {
            return super.call();
        }
        if (resetsAPassword()) {
            throw new CommandException(
                    "Drivetree is running at " + running.get() + ". Stop it before you use --reset-password.");
        }
        console().getOut().println("Drivetree is already running at " + running.get());
        onReady(running.get());
        return ExitCode.OK;
    }

    @Override
    protected void onReady(String url) {
        String opener = System.getenv()
                .getOrDefault("BROWSER", System.getProperty("os.name").startsWith("Mac") ? "open" : "xdg-open");
        Runnable advise =
                () -> console().getErr().println("No browser could be started. Open " + url + page + " in one.");
        try {
            Process browser = new ProcessBuilder(opener, url + page)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            // A browser that was not running yet goes on until it is closed.
            if (browser.waitFor(3, TimeUnit.SECONDS) && browser.exitValue() != 0) {
                advise.run();
            }
        } catch (IOException none) {
            advise.run();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }
}
