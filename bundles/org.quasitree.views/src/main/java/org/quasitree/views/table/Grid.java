package org.quasitree.views.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/**
 * A virtual SWT table with one set of columns, which can grow but never shrink. While GTK removes
 * rows it asks for cells, and SWT then makes items for rows that are gone; the next change of theme
 * touches those and crashes. So a page that does not fit gets a new grid.
 */
final class Grid {
  private static final int CELL_PADDING = 22;

  /** A sorted column's heading also needs room for its arrow. */
  private static final int ARROW_PADDING = 36;

  private final Table table;
  private final List<String> titles;
  private Page page = Page.NONE;

  /** Makes a grid that calls {@code sortBy} when a heading is clicked. */
  Grid(Composite parent, Sheet sheet, Consumer<Column> sortBy) {
    titles = sheet.titles();
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(table);
    table.setHeaderVisible(true);
    table.addListener(SWT.SetData, this::fill);
    for (int i = 0; i < titles.size(); i++) {
      int index = i;
      Column column = sheet.columns().get(i);
      TableColumn made =
          new TableColumn(table, column instanceof Column.OfNumbers ? SWT.RIGHT : SWT.LEFT);
      made.setText(column.title());
      made.setToolTipText(column.meaning());
      made.addListener(SWT.Selection, event -> sortBy.accept(page.sheet().columns().get(index)));
    }
    // GTK stretches the last column, which would carry its numbers far from the others.
    new TableColumn(table, SWT.NONE).setWidth(CELL_PADDING);
  }

  Table table() {
    return table;
  }

  Page page() {
    return page;
  }

  boolean fits(Page next) {
    return titles.equals(next.sheet().titles()) && next.size() >= page.size();
  }

  void show(Page next) {
    Page old = page;
    page = next;
    if (old.rows() != next.rows() || old.start() != next.start()) {
      table.setItemCount(next.size());
      table.clearAll();
      if (!old.query().equals(next.query()) || old.start() != next.start()) {
        table.setTopIndex(0);
      }
      int sorted = titles.indexOf(next.query().sortedBy());
      table.setSortColumn(sorted < 0 ? null : table.getColumn(sorted));
      table.setSortDirection(sorted < 0 ? SWT.NONE : next.query().descending() ? SWT.DOWN : SWT.UP);
      widenColumns();
    }
    if (!Arrays.equals(next.selected(), table.getSelectionIndices())) {
      table.deselectAll();
      table.select(next.selected());
    }
  }

  /** The width at which no column is cut off. */
  int width() {
    return IntStream.range(0, titles.size()).map(i -> table.getColumn(i).getWidth()).sum()
        + CELL_PADDING;
  }

  int[] selectedRows() {
    return Arrays.stream(table.getSelectionIndices()).sorted().map(page::row).toArray();
  }

  private void fill(Event event) {
    if (event.item instanceof TableItem item && event.index >= 0) {
      int row = page.row(event.index);
      item.setText(
          page.sheet().columns().stream()
              .map(column -> column.text(row).replaceAll("\\R", " "))
              .toArray(String[]::new));
      item.setFont(page.sheet().emphasized().test(row) ? bold() : null);
    }
  }

  /** Makes each column wide enough for its heading and its longest cell. */
  private void widenColumns() {
    boolean anyBold =
        IntStream.range(0, page.size()).map(page::row).anyMatch(page.sheet().emphasized());
    GC gc = new GC(table);
    try {
      for (int i = 0; i < titles.size(); i++) {
        TableColumn column = table.getColumn(i);
        gc.setFont(bold());
        int heading =
            gc.stringExtent(column.getText()).x
                + (column == table.getSortColumn() ? ARROW_PADDING : CELL_PADDING);
        gc.setFont(anyBold ? bold() : table.getFont());
        // The text with most letters need not be quite the widest.
        int cell = gc.stringExtent(page.longest().get(i)).x;
        int width = Math.max(heading, cell + Math.min(16, cell / 12) + CELL_PADDING);
        if (width > column.getWidth()) {
          column.setWidth(width);
        }
      }
    } finally {
      gc.dispose();
    }
  }

  private static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
  }
}
