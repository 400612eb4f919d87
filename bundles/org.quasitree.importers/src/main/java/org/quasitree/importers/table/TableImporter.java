package org.quasitree.importers.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Optional;
import org.quasitree.importers.grid.CsvGrid;
import org.quasitree.importers.grid.Layout;
import org.quasitree.importers.grid.SheetGrid;
import org.quasitree.importers.grid.Workbook;
import org.quasitree.io.ImportContext;
import org.quasitree.io.ImportException;
import org.quasitree.io.Importer;
import org.quasitree.io.Location;
import org.quasitree.io.Match;
import org.quasitree.io.Sample;
import org.quasitree.io.text.Limits;
import org.quasitree.model.Source;

/** Reads arc and node tables from CSV and its kin, and from every sheet of a workbook. */
public final class TableImporter implements Importer {
  private static final String NEEDED =
      "an arc table needs the columns from and to, and a node table needs node, and supply or"
          + " demand";
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

  /** Makes the importer. */
  public TableImporter() {}

  @Override
  public Match recognise(Sample sample) {
    if (startsWith(sample, ZIP)) {
      return Match.POSSIBLE;
    }
    if (Layout.find(sample, cells -> new Header(cells).isTable()).isPresent()) {
      return Match.LIKELY;
    }
    // Claiming what is nearly a table lets the error say what it lacks.
    boolean near =
        startsWith(sample, COMPOUND_FILE)
            || sample.fileName().matches("(?is).*\\.[ct]sv(\\.gz)?") && sample.bytes().length > 0
            || familiarRow(sample, 1).isPresent();
    return near ? Match.POSSIBLE : Match.NO;
  }

  @Override
  public void read(ImportContext context) throws IOException {
    Sample sample = context.input().sample();
    Source source = context.input().source();
    if (startsWith(sample, COMPOUND_FILE)) {
      throw new ImportException(
          Location.of(source, 1),
          "this is an old .xls workbook or one with a password; save it as a plain .xlsx or as CSV");
    } else if (startsWith(sample, ZIP)) {
      readWorkbook(context);
      return;
    }
    Optional<Layout> layout = Layout.find(sample, cells -> new Header(cells).isTable());
    if (layout.isPresent()) {
      context.describe(layout.get().describe());
      if (new TableReader(context, new CsvGrid(context.input(), layout.get())).read()) {
        return;
      }
    }
    // An endless line or a wrong encoding is the better thing to report, if there is one.
    try (Reader text = context.input().openText()) {
      text.skip(2L * Limits.LINE_LENGTH);
    }
    int line = familiarRow(sample, 10).map(Layout::line).orElse(1);
    throw new ImportException(Location.of(source, line), "no header row is found: " + NEEDED);
  }

  private static void readWorkbook(ImportContext context) throws IOException {
    boolean found = false;
    try (Workbook workbook = new Workbook(context)) {
      for (SheetGrid sheet : workbook.sheets()) {
        TableReader reader = new TableReader(context, sheet);
        Location start = Location.of(sheet.source(), 1);
        if (reader.read()) {
          found = true;
          if (sheet.isHidden()) {
            context.warning(start, "this sheet is hidden, but it holds a table, so it is read");
          }
        } else if (reader.sawText()) {
          context.warning(start, "this sheet is ignored: " + NEEDED);
        }
      }
    }
    if (!found) {
      throw new ImportException(
          Location.of(context.input().source(), 1), "no sheet holds a table: " + NEEDED);
    }
  }

  private static Optional<Layout> familiarRow(Sample sample, int rows) {
    return Layout.find(sample, rows, cells -> new Header(cells).isFamiliar());
  }

  private static boolean startsWith(Sample sample, byte[] magic) {
    return Arrays.equals(Arrays.copyOf(sample.bytes(), magic.length), magic);
  }
}
