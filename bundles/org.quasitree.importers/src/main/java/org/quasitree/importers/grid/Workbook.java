package org.quasitree.importers.grid;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.quasitree.io.ImportContext;
import org.quasitree.io.ImportException;
import org.quasitree.io.Location;
import org.quasitree.model.Source;

/** An open {@code .xlsx} file. */
public final class Workbook implements Closeable {
  private final ImportContext context;
  private final Archive archive;
  private final ReadableWorkbook book;

  /** Opens the context's input, once it is known to keep the limit on archives. */
  public Workbook(ImportContext context) throws IOException {
    this.context = context;
    try {
      archive = Archive.inspect(context);
      // The library cannot be asked for number formats in a workbook that has no styles.
      ReadingOptions options = new ReadingOptions(archive.hasStyles(), true);
      book = new ReadableWorkbook(context.input().path().toFile(), options);
    } catch (ImportException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new ImportException(
          Location.of(context.input().source(), 1),
          "this archive is damaged or is not an .xlsx workbook; save it again as .xlsx or as CSV");
    }
  }

  /** Returns the sheets, in the workbook's order. */
  public List<SheetGrid> sheets() {
    List<Sheet> sheets = book.getSheets().toList();
    List<SheetGrid> grids = new ArrayList<>();
    for (Sheet sheet : sheets) {
      double done = (double) grids.size() / sheets.size();
      String name = Objects.toString(sheet.getName(), "");
      grids.add(
          new SheetGrid(
              sheet,
              new Source(context.input().source().file(), name.isEmpty() ? "?" : name),
              sheet.getVisibility() != SheetVisibility.VISIBLE,
              new SheetCells(archive.hasFormulaText()),
              fraction -> context.progress(done + fraction / sheets.size())));
    }
    return grids;
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
