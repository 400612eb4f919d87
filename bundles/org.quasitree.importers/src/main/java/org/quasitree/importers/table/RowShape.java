package org.quasitree.importers.table;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import org.quasitree.importers.grid.Grid;
import org.quasitree.importers.grid.Row;
import org.quasitree.io.ImportContext;
import org.quasitree.io.ImportException;

/** Holds each row to its header's width, so that no value slips into another column unnoticed. */
final class RowShape {
  private final ImportContext context;
  private final char separator;
  private final List<String> headings;
  private final int lastNamed;
  private final int lastRead;
  private final BitSet reported = new BitSet();
  private boolean shortReported;

  RowShape(ImportContext context, Grid grid, Header header) {
    this.context = context;
    separator = grid.separator();
    headings = header.headings();
    int last = headings.size() - 1;
    while (headings.get(last).isEmpty()) {
      last--;
    }
    lastNamed = last;
    lastRead = header.cells(EnumSet.allOf(Column.class)).length() - 1;
  }

  void check(Row row) throws ImportException {
    for (int cell = 0; cell < row.size(); cell++) {
      if ((cell > lastNamed || headings.get(cell).isEmpty()) && !row.isEmpty(cell)) {
        stray(row, cell);
      }
    }
    if (separator != Grid.SHEET && row.size() <= lastRead && !shortReported) {
      shortReported = true;
      context.warning(
          row.location(row.size()),
          "the row ends after %s of %s cells; here and in any later short row, the rest count as empty"
              .formatted(row.size(), lastNamed + 1));
    }
  }

  private void stray(Row row, int cell) throws ImportException {
    boolean split = separator == ',' && cell > lastNamed;
    if (split || separator != Grid.SHEET && cell >= headings.size()) {
      throw new ImportException(
          row.location(cell),
          "the row has more cells than the header's "
              + (lastNamed + 1)
              + (split ? "; a name or a number with a comma in it needs quotation marks" : ""));
    }
    if (!reported.get(cell)) {
      reported.set(cell);
      context.warning(row.location(cell), "this column has no heading, so it is ignored");
    }
  }
}
