package org.quasitree.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.quasitree.io.text.Names;

/** Rows of cells in aligned columns. */
public final class Table {
  private static final int LONGEST_CELL = 120;

  private final String alignments;
  private final List<String[]> rows = new ArrayList<>();

  /** Makes a table with a column for each letter: {@code l} for left, {@code r} for right. */
  public Table(String alignments) {
    this.alignments = alignments;
  }

  /** Adds a row, with a cell for each column. A column without any text takes no room. */
  public Table row(String... cells) {
    String[] row = new String[cells.length];
    for (int column = 0; column < row.length; column++) {
      row[column] = Names.shorten(Text.printable(cells[column]), LONGEST_CELL);
    }
    rows.add(row);
    return this;
  }

  /** Returns a line for each row. */
  public List<String> lines() {
    int[] widths = new int[alignments.length()];
    for (String[] row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row[column].length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - row[column].length());
        boolean left = alignments.charAt(column) == 'l';
        line.append(left ? "" : padding).append(row[column]).append(left ? padding : "");
        line.append(widths[column] == 0 ? "" : "  ");
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
