package org.quasitree.importers.grid;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.quasitree.io.ImportContext;
import org.quasitree.io.ImportException;
import org.quasitree.io.Location;
import org.quasitree.io.text.Limits;
import org.quasitree.model.Source;

/** An open {@code .xlsx} file. */
public final class Workbook implements Closeable {
  private static final int CHUNK = 1 << 16;

  private final ImportContext context;
  private final ReadableWorkbook book;

  /** Opens the context's input, once it is known to keep the limit on archives. */
  public Workbook(ImportContext context) throws IOException {
    this.context = context;
    try {
      measure(context);
      // The library cannot be asked for number formats in a workbook that has no styles.
      ReadingOptions options = new ReadingOptions(hasStyles(context.input().path()), true);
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
              fraction -> context.progress(done + fraction / sheets.size())));
    }
    return grids;
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  private static boolean hasStyles(Path path) throws IOException {
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      return zip.stream().anyMatch(entry -> entry.getName().matches("(?i).*styles[0-9]*\\.xml"));
    }
  }

  /** Unpacks every part without keeping it, because the sizes that an archive states may lie. */
  private static void measure(ImportContext context) throws IOException {
    Path path = context.input().path();
    long room = Limits.unpacked(Files.size(path));
    byte[] chunk = new byte[CHUNK];
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = 0; count >= 0; count = in.read(chunk)) {
            room -= count;
            if (room < 0) {
              throw Limits.archiveTooLarge(context.input().source());
            }
            context.progress(0);
          }
        }
      }
    }
  }
}
