package org.quasitree.cli;

import java.util.List;
import org.quasitree.io.text.Names;
import org.quasitree.io.text.NearestName;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The commands, their parsers and their help. Each has a parser of its own, in place of one parser
 * with subcommands, because a run then pays only for the command that it uses.
 */
final class Commands {
  private static final List<String> NAMES =
      List.of("solve", "build", "check", "convert", "importers", "workbench");

  private final Console console;

  Commands(Console console) {
    this.console = console;
  }

  CommandLine parser(String name) throws UsageException {
    Action action =
        switch (name) {
          case "solve" -> new SolveCommand(console);
          case "build" -> new BuildCommand(console);
          case "check" -> new CheckCommand(console);
          case "convert" -> new ConvertCommand(console);
          case "importers" -> new ImportersCommand(console);
          case "workbench" -> new WorkbenchCommand(console);
          default -> throw new UsageException(unknown(name));
        };
    CommandLine parser = new CommandLine(action).setCommandName("quasitree " + name);
    parser.getCommandSpec().usageMessage().sortOptions(false).longOptionsMaxWidth(28);
    return parser.setExpandAtFiles(false).setPosixClusteredShortOptionsAllowed(false);
  }

  String usage(String name) throws UsageException {
    CommandLine parser = parser(name).setSeparator(" ");
    parser.getCommandSpec().usageMessage().abbreviateSynopsis(true);
    return parser.getUsageMessage(Ansi.OFF).stripTrailing();
  }

  String overview() throws UsageException {
    StringBuilder text = new StringBuilder("Usage: quasitree COMMAND [ARGUMENTS]\n");
    text.append("Solves networks whose arcs gain or lose flow, and explains the answer.\n");
    text.append("\nCommands:\n");
    for (String name : NAMES) {
      String summary = parser(name).getCommandSpec().usageMessage().description()[0];
      text.append("  ").append(name).append(" ".repeat(11 - name.length()));
      text.append(summary).append('\n');
    }
    text.append("\nExit codes:\n");
    for (Exit exit : Exit.values()) {
      text.append("  ").append(exit.code()).append("  ").append(exit.meaning()).append('\n');
    }
    text.append("\n\"quasitree COMMAND --help\" lists a command's options, and\n");
    return text.append("\"quasitree --version\" gives the version.").toString();
  }

  /** Returns picocli's complaint in the style of our own messages. */
  static String describe(ParameterException complaint) {
    String message = String.valueOf(complaint.getMessage());
    if (complaint instanceof UnmatchedArgumentException unmatched) {
      String given = unmatched.getUnmatched().get(0);
      if (!unmatched.isUnknownOption()) {
        return "one argument too many: " + Names.quote(given);
      }
      Iterable<String> options = complaint.getCommandLine().getCommandSpec().optionsMap().keySet();
      return "there is no option " + Names.quote(given) + suggestion(given.split("=")[0], options);
    }
    return Character.toLowerCase(message.charAt(0)) + message.substring(1);
  }

  private static String unknown(String name) {
    if (name.startsWith("-")) {
      return "a command must come first, and its options after it";
    }
    if (name.contains(".")) {
      return "a command must come first; did you mean \"quasitree solve " + name + "\"?";
    }
    return "there is no command " + Names.quote(name) + suggestion(name, NAMES);
  }

  private static String suggestion(String given, Iterable<String> known) {
    return NearestName.among(given, known).map(near -> "; did you mean " + near + "?").orElse("");
  }
}
