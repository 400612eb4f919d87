package org.quasitree.views.table;

import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quasitree.io.text.Decimals;

/** Rows as a spreadsheet takes them from the clipboard: headings first, tabs between cells. */
final class SpreadsheetText {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\t\r\n\"]");

  private SpreadsheetText() {}

  static String of(Sheet sheet, int[] rows, Runnable poll) {
    StringBuilder text = new StringBuilder();
    appendLine(text, sheet, column -> asText(column.title()));
    for (int row : rows) {
      poll.run();
      appendLine(
          text,
          sheet,
          column ->
              column instanceof Column.OfNumbers numbers
                  ? everyDigit(numbers.cells().applyAsDouble(row))
                  : asText(column.text(row)));
    }
    return text.toString();
  }

  private static void appendLine(StringBuilder text, Sheet sheet, Function<Column, String> cell) {
    text.append(sheet.columns().stream().map(cell).collect(Collectors.joining("\t")))
        .append(System.lineSeparator());
  }

  private static String everyDigit(double value) {
    if (Double.isFinite(value)) {
      return Decimals.format(value + 0.0);
    }
    return Double.isNaN(value) ? "" : asText(value > 0 ? "inf" : "-inf");
  }

  /** Keeps a name from being taken for a formula, or for more than one cell. */
  private static String asText(String name) {
    String safe = !name.isEmpty() && "=+-@\t\r".indexOf(name.charAt(0)) >= 0 ? "'" + name : name;
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
