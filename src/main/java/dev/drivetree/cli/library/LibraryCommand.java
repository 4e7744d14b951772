package dev.drivetree.cli.library;

import picocli.CommandLine.Command;

@Command(name = "library", description = "Makes libraries of custom nodes.", subcommands = NewLibraryCommand.class)
public final class LibraryCommand {}
