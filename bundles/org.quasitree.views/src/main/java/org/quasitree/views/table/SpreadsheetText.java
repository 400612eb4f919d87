package org.quasitree.views.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.quasitree.io.text.Decimals;

/** Rows as a spreadsheet takes them from the clipboard: headings first, tabs between cells. */
final class SpreadsheetText {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\t\r\n\"]");

  private static final int PIECE_LENGTH = 8 << 20;

  private SpreadsheetText() {}

  static String of(Sheet sheet, int[] rows, Runnable poll) {
    // Pieces joined once: a buffer that doubles its way to 100 MB makes the collector stop the UI.
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    sheet.titles().forEach(title -> piece.append(asText(title)).append('\t'));
    endLine(piece);
    for (int row : rows) {
      poll.run();
      for (Column column : sheet.columns()) {
        piece.append(cell(column, row)).append('\t');
      }
      endLine(piece);
      if (piece.length() > PIECE_LENGTH) {
        pieces.add(piece.toString());
        piece.setLength(0);
      }
    }
    pieces.add(piece.toString());
    return String.join("", pieces);
  }

  private static void endLine(StringBuilder text) {
    text.replace(text.length() - 1, text.length(), System.lineSeparator());
  }

  private static String cell(Column column, int row) {
    return column instanceof Column.OfNumbers numbers
        ? everyDigit(numbers.cells().applyAsDouble(row))
        : asText(column.text(row));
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
