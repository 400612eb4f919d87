package org.quasitree.cli;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.quasitree.io.text.Names;
import org.quasitree.io.text.NearestName;

/**
 * What a command takes.
 *
 * @param summary what the command does, in one line
 * @param notes the lines with which its help ends
 */
record Syntax(String summary, Operands operands, List<Option> options, List<String> notes) {
  /** The arguments that are not options, and how many there may be. */
  record Operands(String label, int least, int most, String description) {
    static final Operands NONE = new Operands("", 0, 0, "");
  }

  static Option flag(String name, String description) {
    return Option.builder().longOpt(name).desc(description).get();
  }

  static Option option(String name, String label, String description) {
    return Option.builder().longOpt(name).hasArg().argName(label).desc(description).get();
  }

  /** Returns an option that may be given any number of times. */
  static Option repeated(String name, String label, String description) {
    Option option = option(name, label, description);
    option.setType(List.class);
    return option;
  }

  static boolean asksForHelp(List<String> args) {
    List<String> early = args.contains("--") ? args.subList(0, args.indexOf("--")) : args;
    return early.contains("--help") || early.contains("-h");
  }

  CommandLine parse(List<String> args) throws UsageException {
    Options known = new Options();
    for (Option option : options) {
      known.addOption(option);
    }
    CommandLine line;
    try {
      line =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get()
              .parse(known, plainFlags(args, known));
    } catch (ParseException e) {
      throw new UsageException(describe(e));
    }
    check(line);
    return line;
  }

  /**
   * Spells out a flag that is written as {@code --json=true} or {@code --json=false}, and a file
   * whose name is a negative number.
   */
  private static String[] plainFlags(List<String> args, Options known)
      throws UnrecognizedOptionException {
    List<String> plain = new ArrayList<>();
    boolean ended = false;
    for (String arg : args) {
      ended |= arg.equals("--");
      if (!ended && arg.startsWith("-") && !arg.startsWith("--") && known.hasLongOption(arg)) {
        throw new UnrecognizedOptionException("a long option takes two dashes", arg);
      }
      int sign = ended || !arg.startsWith("--") ? -1 : arg.indexOf('=');
      Option option = sign < 0 ? null : known.getOption(arg.substring(0, sign));
      String value = option == null || option.hasArg() ? null : arg.substring(sign + 1);
      if (value != null && (value.isEmpty() || value.equalsIgnoreCase("true"))) {
        plain.add(arg.substring(0, sign));
      } else if (!ended && isNegativeNumber(arg) && !awaitsValue(plain, known)) {
        plain.add("./" + arg);
      } else if (!"false".equalsIgnoreCase(value)) {
        plain.add(arg);
      }
    }
    return plain.toArray(new String[0]);
  }

  private static boolean isNegativeNumber(String arg) {
    return arg.startsWith("-") && !arg.startsWith("--") && arg.matches("-\\d*\\.?\\d+");
  }

  private static boolean awaitsValue(List<String> earlier, Options known) {
    String last = earlier.isEmpty() ? "" : earlier.get(earlier.size() - 1);
    Option option = last.startsWith("--") ? known.getOption(last) : null;
    return option != null && option.hasArg();
  }

  private void check(CommandLine line) throws UsageException {
    List<Option> seen = new ArrayList<>();
    for (Option option : line.getOptions()) {
      if (seen.contains(option) && option.getType() != List.class) {
        throw new UsageException("--" + option.getLongOpt() + " can be given only once");
      }
      seen.add(option);
    }
    List<String> given = line.getArgList();
    if (given.size() < operands.least) {
      throw new UsageException(operands.label + " is missing");
    }
    if (given.size() > operands.most) {
      throw new UsageException("one argument too many: " + Names.quote(given.get(operands.most)));
    }
  }

  /** Returns the parser's complaint in the style of our own messages. */
  private String describe(ParseException complaint) {
    if (complaint instanceof MissingArgumentException missing) {
      Option option = missing.getOption();
      return "--" + option.getLongOpt() + " needs a value: " + option.getArgName();
    }
    if (complaint instanceof UnrecognizedOptionException unknown) {
      String name = unknown.getOption().split("=")[0];
      List<String> names = options.stream().map(option -> "--" + option.getLongOpt()).toList();
      return names.contains(name)
          ? name + " takes no value"
          : "there is no option " + Names.quote(unknown.getOption()) + suggestion(name, names);
    }
    return String.valueOf(complaint.getMessage());
  }

  static String suggestion(String given, Iterable<String> known) {
    return NearestName.among(given, known).map(near -> "; did you mean " + near + "?").orElse("");
  }
}
