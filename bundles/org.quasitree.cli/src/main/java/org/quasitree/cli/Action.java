package org.quasitree.cli;

import org.apache.commons.cli.CommandLine;

/** A command. */
abstract class Action {
  final Console console;

  Action(Console console) {
    this.console = console;
  }

  abstract Syntax syntax();

  /** Runs with arguments that its syntax has accepted. */
  abstract Exit run(CommandLine line) throws UsageException;
}
