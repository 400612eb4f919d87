package org.quasitree.model;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A file, or one sheet of a workbook, from which nodes and arcs were read.
 *
 * @param file the path as it is shown to the user; empty for a network made by a program
 * @param sheet the sheet's name; empty unless the file is a workbook
 */
public record Source(String file, String sheet) {
  /** The source of whatever was not read from a file. */
  public static final Source NONE = new Source("", "");

  /** Returns the source for a file that has no sheets. */
  public static Source of(String file) {
    return new Source(file, "");
  }

  /** Written out, as is {@link #hashCode}, because a record's own takes 20 ms to set up. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Source that && file.equals(that.file) && sheet.equals(that.sheet);
  }

  @Override
  public int hashCode() {
    return 31 * file.hashCode() + sheet.hashCode();
  }

  @Override
  public String toString() {
    return sheet.isEmpty() ? file : file + "[" + sheet + "]";
  }
}
