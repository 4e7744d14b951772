package dev.drivetree.cli;

import picocli.CommandLine.Command;

@Command(name = "library", description = "Makes libraries of custom nodes.", subcommands = NewLibraryCommand.class)
final class LibraryCommand {}
