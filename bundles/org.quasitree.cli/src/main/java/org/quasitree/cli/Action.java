package org.quasitree.cli;

import picocli.CommandLine.Option;

/** A command, whose fields picocli fills from the arguments. */
abstract class Action {
  final Console console;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      hidden = true)
  boolean help;

  Action(Console console) {
    this.console = console;
  }

  abstract Exit run() throws UsageException;
}
