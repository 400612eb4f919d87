package org.quasitree.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Commands after {@code $}, each with the output that it must give, standard error first. A line of
 * {@code ...} stands for any lines, and times, pivot counts and the last digits of long numbers may
 * differ. The commands are {@code quasitree}, {@code cat} and {@code echo $?}; one that shows no
 * output must succeed.
 */
final class Transcript {
  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");
  private static final Pattern LONG_NUMBER = Pattern.compile("\\d+\\.\\d{10,}");
  private static final MathContext DIGITS = new MathContext(11);

  private final Path folder;
  private int exit;

  Transcript(Path folder) {
    this.folder = folder;
  }

  void follow(String text) throws Exception {
    assertTrue(text.startsWith("$ "), "a console block starts with a command:\n" + text);
    for (String step : text.substring(2).split("(?m)^\\$ ")) {
      String command = step.substring(0, step.indexOf('\n'));
      String shown = step.substring(command.length());
      String output = run(words(command));
      if (shown.isBlank()) {
        assertEquals(0, exit, command + "\n" + output);
      } else if (!pattern(shown).matcher(comparable(output)).matches()) {
        assertEquals(shown.strip(), output.strip(), command);
      }
    }
  }

  private String run(List<String> words) throws Exception {
    List<String> arguments = words.subList(1, words.size());
    if (words.equals(List.of("echo", "$?"))) {
      return Integer.toString(exit);
    }
    exit = 0;
    if (words.get(0).equals("cat")) {
      return Files.readString(folder.resolve(arguments.get(0))).replace("\uFEFF", "");
    }
    if (!words.get(0).matches("(\\./)?quasitree")) {
      fail("only quasitree, cat and echo $? belong in a console block: " + words);
    }
    if (arguments.get(0).equals("workbench")) {
      // It would wait for a person; the workbench's own tests start it.
      Console nowhere =
          new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
      Syntax syntax = new WorkbenchCommand(nowhere).syntax();
      assertDoesNotThrow(() -> syntax.parse(arguments.subList(1, arguments.size())));
      return "";
    }
    if (arguments.stream().anyMatch(argument -> argument.startsWith("bundles/"))) {
      copyExamples();
    }
    Outcome outcome = Outcome.ofProcess(folder, "-Xmx256m", arguments);
    exit = outcome.exit();
    return outcome.err() + outcome.out();
  }

  /** A command that names an example runs on a copy, so that it writes nothing in the checkout. */
  private void copyExamples() throws IOException {
    Path copy = folder.resolve(Fixtures.CHECKOUT.relativize(Fixtures.EXAMPLES));
    for (String file : Fixtures.filesBelow(Fixtures.EXAMPLES)) {
      Fixtures.write(copy, file, Files.readString(Fixtures.EXAMPLES.resolve(file)).stripTrailing());
    }
  }

  private static List<String> words(String command) {
    return WORD.matcher(command)
        .results()
        .map(word -> word.group())
        .takeWhile(word -> !word.startsWith("#"))
        .map(word -> word.replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
        .toList();
  }

  private static Pattern pattern(String shown) {
    StringBuilder pattern = new StringBuilder();
    for (String line : comparable(shown).lines().toList()) {
      pattern.append(line.equals("...") ? "(?s:.*?)" : Pattern.quote(line + "\n"));
    }
    return Pattern.compile(pattern.toString());
  }

  private static String comparable(String output) {
    StringBuilder text = new StringBuilder();
    for (String line : output.lines().filter(line -> !line.isBlank()).toList()) {
      String timeless =
          line.replaceAll("[\\d.]+ m?s to |[\\d,]+ pivots?|(Seconds|pivots)\": [\\d.e-]+", "_");
      String rounded =
          LONG_NUMBER
              .matcher(timeless)
              .replaceAll(
                  number ->
                      new BigDecimal(number.group())
                          .round(DIGITS)
                          .stripTrailingZeros()
                          .toPlainString());
      text.append(rounded.strip().replaceAll(" +", " ")).append('\n');
    }
    return text.toString();
  }
}
