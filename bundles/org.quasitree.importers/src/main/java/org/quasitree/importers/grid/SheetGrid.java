package org.quasitree.importers.grid;

import java.io.IOException;
import java.util.Iterator;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Sheet;
import org.quasitree.io.ImportException;
import org.quasitree.io.Location;
import org.quasitree.model.Source;

/** One sheet of a workbook. */
public final class SheetGrid implements Grid {
  /** A sheet does not say how long it is, so progress is shown against the most that it can be. */
  private static final double MOST_ROWS = 1 << 20;

  private static final int ROWS_BETWEEN_PROGRESS = 256;

  private final Sheet sheet;
  private final Source source;
  private final boolean hidden;
  private final SheetCells cells;
  private final DoubleConsumer progress;

  SheetGrid(Sheet sheet, Source source, boolean hidden, SheetCells cells, DoubleConsumer progress) {
    this.cells = cells;
    this.sheet = sheet;
    this.source = source;
    this.hidden = hidden;
    this.progress = progress;
  }

  /** Returns whether a spreadsheet keeps the sheet out of sight. */
  public boolean isHidden() {
    return hidden;
  }

  @Override
  public Source source() {
    return source;
  }

  @Override
  public char separator() {
    return SHEET;
  }

  @Override
  public Rows open() throws IOException {
    try {
      return new Pass(sheet.openStream());
    } catch (IOException | RuntimeException e) {
      throw damaged(1);
    }
  }

  private ImportException damaged(int row) {
    return new ImportException(
        Location.of(source, row),
        "the sheet is damaged from here on, or is Strict Open XML; save it again as a usual .xlsx");
  }

  private final class Pass implements Rows {
    private final Stream<org.dhatim.fastexcel.reader.Row> stream;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;

    private int number;
    private int count;

    Pass(Stream<org.dhatim.fastexcel.reader.Row> stream) {
      this.stream = stream;
      rows = stream.iterator();
    }

    @Override
    public boolean next(Row row) throws IOException {
      do {
        if (++count % ROWS_BETWEEN_PROGRESS == 0) {
          progress.accept(Math.min(1, number / MOST_ROWS));
        }
        try {
          if (!rows.hasNext()) {
            return false;
          }
          org.dhatim.fastexcel.reader.Row stored = rows.next();
          number = Math.max(number + 1, stored.getRowNum());
          row.start(number);
          for (Cell cell : stored) {
            cells.add(cell, row);
          }
        } catch (RuntimeException e) {
          throw damaged(number + 1);
        }
      } while (row.isBlank());
      return true;
    }

    @Override
    public void close() {
      stream.close();
    }
  }
}
