package io.github.rdfsummarizer.cli.internal;

import picocli.CommandLine.Command;

/** What all commands share: their streams, and the form of their help. */
@Command(
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    footer = "%nExit status: 0 on success, 2 for bad input or usage, 3 for any other failure.")
abstract class BaseCommand {
  protected final Console console;

  BaseCommand(Console console) {
    this.console = console;
  }
}
