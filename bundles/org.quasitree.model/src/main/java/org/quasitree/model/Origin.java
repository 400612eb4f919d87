package org.quasitree.model;

/**
 * The line that states a node or an arc.
 *
 * @param source the file
 * @param line the line, or the row of a sheet, counted from 1; 0 if there is none
 */
public record Origin(Source source, int line) {
  @Override
  public String toString() {
    return line == 0 ? source.toString() : source + ":" + line;
  }
}
