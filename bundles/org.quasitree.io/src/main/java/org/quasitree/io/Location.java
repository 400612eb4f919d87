package org.quasitree.io;

import org.quasitree.model.Origin;
import org.quasitree.model.Source;

/**
 * A stretch of a file, or a cell of a sheet. Lines and columns count from 1, and 0 means unknown. A
 * column counts UTF-16 code units; in a sheet, line and column are the cell's row and column.
 *
 * @param source the file, and the sheet if it is a workbook
 * @param line the line of the first character
 * @param column the column of the first character
 * @param endLine the line of the last character
 * @param endColumn the column just after the last character
 */
public record Location(Source source, int line, int column, int endLine, int endColumn) {
  /** Returns a file as a whole. */
  public static Location of(Source source) {
    return of(source, 0);
  }

  /** Returns a whole line. */
  public static Location of(Source source, int line) {
    return new Location(source, line, 0, line, 0);
  }

  /** Returns the line that states a node or an arc. */
  public static Location of(Origin origin) {
    return of(origin.source(), origin.line());
  }

  /** Returns a stretch of one line. */
  public static Location of(Source source, int line, int column, int length) {
    return new Location(source, line, column, line, column + length);
  }

  /** Returns {@code file:line:column}, or the file alone if there is no line. */
  @Override
  public String toString() {
    return line == 0 ? source.toString() : source + ":" + line + ":" + Math.max(1, column);
  }
}
