package org.quasitree.importers.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.quasitree.importers.grid.Row;
import org.quasitree.io.ImportContext;
import org.quasitree.io.text.Names;
import org.quasitree.io.text.NearestName;

/** A row of headings, and the column that each stands for. Arcs and nodes may be side by side. */
final class Header {
  private final List<String> headings;
  private final List<String> keys;
  private final int[] cells = new int[Column.values().length];
  private final BitSet percentages = new BitSet();

  Header(List<String> headings) {
    this.headings = headings;
    keys = headings.stream().map(Column::key).toList();
    Arrays.fill(cells, -1);
    for (int i = 0; i < keys.size(); i++) {
      Column column = Column.withKey(keys.get(i));
      if (column != null && (!has(column) || rank(column, i) < rank(column, cell(column)))) {
        cells[column.ordinal()] = i;
      }
      percentages.set(i, headings.get(i).contains("%"));
    }
    if (!hasArcs() && !has(Column.NODE)) {
      cells[Column.NODE.ordinal()] = has(Column.NAME) ? cell(Column.NAME) : keys.indexOf("id");
    }
  }

  boolean hasArcs() {
    return has(Column.FROM) && has(Column.TO);
  }

  boolean hasNodes() {
    return has(Column.NODE) && (has(Column.SUPPLY) || has(Column.DEMAND));
  }

  boolean isTable() {
    return hasArcs() || hasNodes();
  }

  /** Returns whether any heading is one of ours. */
  boolean isFamiliar() {
    return Arrays.stream(cells).anyMatch(cell -> cell >= 0);
  }

  /** Returns a column's place in the row, or -1. */
  int cell(Column column) {
    return cells[column.ordinal()];
  }

  boolean isPercentage(int cell) {
    return percentages.get(cell);
  }

  List<String> headings() {
    return headings;
  }

  /** Returns the places of those of these columns that are read. */
  BitSet cells(Set<Column> columns) {
    BitSet places = new BitSet();
    columns.stream().filter(this::isRead).forEach(column -> places.set(cell(column)));
    return places;
  }

  /** Reports each heading that is not read, and tells the preview what the others mean. */
  void report(Row row, ImportContext context) {
    List<String> meanings = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      Column column = i == cell(Column.NODE) ? Column.NODE : Column.withKey(keys.get(i));
      String heading = Names.quote(headings.get(i));
      if (column == null || !isRead(column)) {
        if (!headings.get(i).isEmpty()) {
          context.warning(row.location(i), "unknown column " + heading + " is ignored" + hint(i));
        }
      } else if (cell(column) == i) {
        meanings.add(column.word() + (rank(column, i) == 0 ? "" : " (" + heading + ")"));
      } else if (rank(column, i) == rank(column, cell(column))) {
        context.error(row.location(i), "there are two " + column.word() + " columns; rename one");
      } else {
        String taken = Names.quote(headings.get(cell(column)));
        context.warning(
            row.location(i),
            "column " + heading + " is ignored, because " + taken + " gives the " + column.word());
      }
    }
    String sheet = row.location().source().sheet();
    context.describe(
        (sheet.isEmpty() ? "Line " : "Sheet " + sheet + ", row ")
            + row.line()
            + (hasArcs() ? " heads arcs" : " heads nodes")
            + (hasArcs() && hasNodes() ? " and nodes: " : ": ")
            + String.join(", ", meanings)
            + ".");
  }

  private String hint(int cell) {
    List<String> unused =
        (hasArcs() ? Column.OF_ARCS : Column.OF_NODES)
            .stream().filter(column -> !has(column)).map(Column::word).toList();
    return NearestName.among(keys.get(cell), unused)
        .map(near -> "; did you mean " + near + "?")
        .orElse("");
  }

  private boolean isRead(Column column) {
    return has(column) && (Column.OF_ARCS.contains(column) ? hasArcs() : hasNodes());
  }

  private boolean has(Column column) {
    return cell(column) >= 0;
  }

  private int rank(Column column, int cell) {
    return column.rank(keys.get(cell));
  }
}
