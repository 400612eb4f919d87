package org.quasitree.cli;

import java.util.List;
import org.quasitree.io.text.Names;

/** The commands, by name. */
final class Commands {
  private static final List<String> NAMES =
      List.of("solve", "build", "check", "convert", "importers", "workbench");

  private final Console console;

  Commands(Console console) {
    this.console = console;
  }

  Action named(String name) throws UsageException {
    return switch (name) {
      case "solve" -> new SolveCommand(console);
      case "build" -> new BuildCommand(console);
      case "check" -> new CheckCommand(console);
      case "convert" -> new ConvertCommand(console);
      case "importers" -> new ImportersCommand(console);
      case "workbench" -> new WorkbenchCommand(console);
      default -> throw new UsageException(unknown(name));
    };
  }

  String usage(String name) throws UsageException {
    return Help.of(name, named(name).syntax());
  }

  String overview() throws UsageException {
    StringBuilder text = new StringBuilder("Usage: quasitree COMMAND [ARGUMENTS]\n");
    text.append("Solves networks whose arcs gain or lose flow, and explains the answer.\n");
    text.append("\nCommands:\n");
    for (String name : NAMES) {
      String summary = named(name).syntax().summary();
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

  private static String unknown(String name) {
    if (name.startsWith("-")) {
      return "a command must come first, and its options after it";
    }
    if (name.contains(".")) {
      return "a command must come first; did you mean \"quasitree solve " + name + "\"?";
    }
    return "there is no command " + Names.quote(name) + Syntax.suggestion(name, NAMES);
  }
}
