package org.quasitree.importers.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quasitree.io.ImportException;
import org.quasitree.io.Location;
import org.quasitree.io.text.Decimals;
import org.quasitree.io.text.Names;
import org.quasitree.model.Source;

/** The cells of one row, without the space round them. A pass fills one such object many times. */
public final class Row {
  /** As many as a spreadsheet has. */
  static final int MOST_CELLS = 16_384;

  /** What a cell holds. Separated text has only text. */
  enum Kind {
    TEXT,
    NUMBER,
    /** A number that the sheet shows as a percentage. */
    PERCENTAGE,
    DATE,
    /** Nothing usable; the cell's text says why. */
    FAULT
  }

  private final Source source;
  private char[] chars = new char[256];

  /** Cell i is chars[ends[i]..ends[i + 1]). */
  private int[] ends = new int[17];

  /** For each cell: its line, column and width in the file. */
  private int[] places = new int[3 * 16];

  private Kind[] kinds = new Kind[16];
  private int size;
  private int line;

  /** Makes an empty row of a grid. */
  public Row(Source source) {
    this.source = source;
  }

  /** Returns the line on which the row starts, or its number in a sheet. */
  public int line() {
    return line;
  }

  /** Returns how many cells were written, empty ones included. */
  public int size() {
    return size;
  }

  /** Returns whether a cell is empty or absent; -1 stands for a column that the table lacks. */
  public boolean isEmpty(int cell) {
    return cell < 0 || cell >= size || ends[cell] == ends[cell + 1];
  }

  /** Returns a cell's text, which is empty if the cell is absent. */
  public String text(int cell) {
    return isEmpty(cell) ? "" : new String(chars, ends[cell], ends[cell + 1] - ends[cell]);
  }

  /** Returns the texts of all cells. */
  public List<String> texts() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }

  /** Returns a cell's text as a name, or throws if it holds a spreadsheet's error. */
  public String name(int cell) throws ImportException {
    if (kind(cell) == Kind.FAULT) {
      throw new ImportException(location(cell), text(cell));
    }
    return text(cell);
  }

  /** Returns a cell's first character, or a space if it has none. */
  public char first(int cell) {
    return isEmpty(cell) ? ' ' : chars[ends[cell]];
  }

  /** Returns where the row is. */
  public Location location() {
    return Location.of(source, line);
  }

  /** Returns where a cell is, or would be. */
  public Location location(int cell) {
    if (!source.sheet().isEmpty()) {
      return Location.of(source, line, cell + 1, 1);
    }
    int at = 3 * Math.min(cell, size - 1);
    return cell < size
        ? Location.of(source, places[at], places[at + 1], places[at + 2])
        : Location.of(source, places[at], places[at + 1] + places[at + 2], 0);
  }

  Kind kind(int cell) {
    return isEmpty(cell) ? Kind.TEXT : kinds[cell];
  }

  /** Returns a cell as a plain number with a decimal point, or NaN. */
  double plainNumber(int cell) {
    return isEmpty(cell) ? Double.NaN : Decimals.parse(chars, ends[cell], ends[cell + 1]);
  }

  boolean hasPoint(int cell) {
    for (int i = ends[cell]; i < ends[cell + 1]; i++) {
      if (chars[i] == '.') {
        return true;
      }
    }
    return false;
  }

  boolean isBlank() {
    return ends[size] == 0;
  }

  void start(int lineNumber) {
    line = lineNumber;
    size = 0;
  }

  void add(String text, Kind kind) {
    add(text.toCharArray(), 0, text.length());
    kinds[size - 1] = kind;
  }

  void add(char[] text, int offset, int length) {
    int from = offset;
    int to = offset + length;
    while (from < to && Names.isSpace(text[from])) {
      from++;
    }
    while (from < to && Names.isSpace(text[to - 1])) {
      to--;
    }
    int end = ends[size] + to - from;
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, end + end / 2);
    }
    if (size == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size + 1);
      places = Arrays.copyOf(places, 6 * size);
    }
    System.arraycopy(text, from, chars, ends[size], to - from);
    kinds[size] = Kind.TEXT;
    ends[++size] = end;
  }

  /** Says where in the text the latest cell is. */
  void place(int lineNumber, int column, int width) {
    places[3 * size - 3] = lineNumber;
    places[3 * size - 2] = column;
    places[3 * size - 1] = width;
  }
}
