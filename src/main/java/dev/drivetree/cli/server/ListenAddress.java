package dev.drivetree.cli.server;

import dev.drivetree.cli.failure.CommandException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;

/** Where the server listens: the host as it was typed, what that resolves to, and the port (0 for any). */
public record ListenAddress(String host, InetAddress address, int port) {
    private static final int HIGHEST_PORT = 65_535;

    public static ListenAddress of(String host, int port) {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new CommandException("--port must be between 0 and %d, not %d.".formatted(HIGHEST_PORT, port));
        }
        if (host.isBlank()) {
            throw new CommandException("--host needs a name or an address, such as 127.0.0.1.");
        }
        try {
            return new ListenAddress(host, InetAddress.getByName(host), port);
        } catch (UnknownHostException e) {
            throw new CommandException(
                    "There is no host '%s'; give --host an address of this machine.".formatted(host), e);
        }
    }

    public boolean isLoopback() {
        return address.isLoopbackAddress();
    }

    String url(int boundPort) {
        boolean needsBrackets = host.contains(":") && !host.startsWith("[");
        return "http://" + (needsBrackets ? "[" + host + "]" : host) + ":" + boundPort + "/";
    }

    /** Fails at once where the web server would fail only at the end of its start. */
    void requireFree() {
        try {
            new ServerSocket(port, 1, address).close();
        } catch (IOException e) {
            throw unavailable(e);
        }
    }

    CommandException unavailable(Throwable failure) {
        String reason = String.valueOf(failure.getMessage());
        String sentence = reason.contains("in use")
                ? "Port %d is in use; stop the program that has it, or choose another with --port.".formatted(port)
                : "Cannot listen on %s, port %d (%s); choose another --host or --port.".formatted(host, port, reason);
        return new CommandException(sentence, failure);
    }
}
