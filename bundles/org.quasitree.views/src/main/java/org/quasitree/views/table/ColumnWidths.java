package org.quasitree.views.table;

import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** Gives a table the columns of a page, each wide enough for its heading and its longest cell. */
final class ColumnWidths {
  private static final int CELL_PADDING = 22;

  /** A heading also needs room for the arrow that shows the order. */
  private static final int HEADING_PADDING = 36;

  private ColumnWidths() {}

  static void fit(Table table, Page page) {
    GC gc = new GC(table);
    try {
      for (int i = 0; i < page.sheet().columns().size(); i++) {
        TableColumn column = table.getColumn(i);
        gc.setFont(table.getFont());
        int heading = gc.stringExtent(column.getText()).x;
        heading += heading / 8 + (column == table.getSortColumn() ? HEADING_PADDING : CELL_PADDING);
        if (IntStream.range(0, page.size()).map(page::row).anyMatch(page.sheet().emphasized())) {
          gc.setFont(bold());
        }
        // The text with most letters need not be quite the widest.
        int cell = gc.stringExtent(page.longest().get(i)).x;
        int width = Math.max(heading, cell + Math.min(12, cell / 12) + CELL_PADDING);
        if (width > column.getWidth() || width < column.getWidth() - 60) {
          column.setWidth(width);
        }
      }
    } finally {
      gc.dispose();
    }
  }

  static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
  }
}
