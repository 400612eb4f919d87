package org.quasitree.importers.table;

import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.importers.grid.Grid;
import org.quasitree.importers.grid.Row;
import org.quasitree.io.ImportContext;

/** Finds the tables of a grid. One may follow another, under a header row of its own. */
final class TableReader {
  private final ImportContext context;
  private final Grid grid;
  private boolean sawText;

  TableReader(ImportContext context, Grid grid) {
    this.context = context;
    this.grid = grid;
  }

  /** Reads every table, and returns whether there was one. */
  boolean read() throws IOException {
    Row row = new Row(grid.source());
    Table table = null;
    int previous = 0;
    try (Grid.Rows rows = grid.open()) {
      while (rows.next(row)) {
        sawText = true;
        Header header = headerIn(row, table, row.line() > previous + 1);
        previous = row.line();
        if (header != null) {
          header.report(row, context);
          if (table != null) {
            table.finish();
          }
          table = new Table(context, grid, header);
        } else if (table != null && !isComment(row)) {
          table.read(row);
        }
      }
    }
    if (table != null) {
      table.finish();
    }
    return table != null;
  }

  boolean sawText() {
    return sawText;
  }

  /** Nodes may well be called Source and Target, so a later header must show that it is one. */
  private static @Nullable Header headerIn(Row row, @Nullable Table table, boolean afterGap) {
    if (table != null && !afterGap && !table.mayEndAt(row)) {
      return null;
    }
    Header header = new Header(row.texts());
    boolean plain =
        table == null
            || !header.cells(Column.NUMBERS).isEmpty()
            || header.headings().equals(table.header().headings());
    return header.isTable() && plain ? header : null;
  }

  /** A lone cell that starts with # is a comment, and a Markdown fence was pasted by mistake. */
  private boolean isComment(Row row) {
    return grid.separator() != Grid.SHEET
        && row.size() == 1
        && (row.first(0) == '#' || row.text(0).startsWith("```"));
  }
}
