package org.quasitree.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.help.TextHelpAppendable;

/** Lays out the help of one command. */
final class Help {
  private static final int WIDTH = 80;

  private Help() {}

  static String of(String command, Syntax syntax) {
    Syntax.Operands operands = syntax.operands();
    String label = operands.most() > 1 ? operands.label() + "..." : operands.label();
    label = operands.least() == 0 && operands.most() > 0 ? "[" + label + "]" : label;
    Map<String, String> rows = new LinkedHashMap<>();
    if (operands.most() > 0) {
      rows.put(label, operands.description());
    }
    for (Option option : syntax.options()) {
      String value = option.hasArg() ? " " + option.getArgName() : "";
      rows.put("--" + option.getLongOpt() + value, option.getDescription());
    }
    StringBuilder text = new StringBuilder();
    String options = syntax.options().isEmpty() ? "" : " [OPTIONS]";
    wrap(text, ("Usage: quasitree " + command + options + " " + label).strip(), 0);
    wrap(text, syntax.summary() + "\n", 0);
    int margin = 5 + rows.keySet().stream().mapToInt(String::length).max().orElse(0);
    rows.forEach(
        (name, description) -> {
          text.append("  ").append(name).append(" ".repeat(margin - 2 - name.length()));
          wrap(text, description, margin);
        });
    text.append('\n');
    syntax.notes().forEach(note -> wrap(text, note, 0));
    return text.toString().stripTrailing();
  }

  /** Appends words from a column on, in as many lines as they need. */
  private static void wrap(StringBuilder text, String words, int margin) {
    String rest = words;
    while (rest.length() > WIDTH - margin) {
      int end = TextHelpAppendable.indexOfWrap(rest, WIDTH - margin, 0);
      text.append(rest, 0, end).append('\n').append(" ".repeat(margin));
      rest = rest.substring(end).stripLeading();
    }
    text.append(rest).append('\n');
  }
}
