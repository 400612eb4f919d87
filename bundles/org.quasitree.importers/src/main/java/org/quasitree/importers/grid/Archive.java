package org.quasitree.importers.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.quasitree.io.ImportContext;
import org.quasitree.io.text.Limits;

/**
 * What must be known about a workbook's parts before the library reads them.
 *
 * @param hasStyles whether there are number formats to ask for
 * @param hasFormulaText whether any formula has stored a text. The library shows a formula that
 *     gave the empty text just like one that was never calculated, and this tells them apart.
 */
record Archive(boolean hasStyles, boolean hasFormulaText) {
  private static final int CHUNK = 1 << 16;
  private static final Pattern STYLES = Pattern.compile("(?i).*styles[0-9]*\\.xml");

  /** Unpacks every part without keeping it, because the sizes that an archive states may lie. */
  static Archive inspect(ImportContext context) throws IOException {
    Path path = context.input().path();
    long room = Limits.unpacked(Files.size(path));
    boolean styles = false;
    boolean formulaText = false;
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        styles |= STYLES.matcher(entry.getName()).matches();
        try (InputStream in = zip.getInputStream(entry)) {
          String carried = "";
          for (byte[] chunk = in.readNBytes(CHUNK);
              chunk.length > 0;
              chunk = in.readNBytes(CHUNK)) {
            room -= chunk.length;
            if (room < 0) {
              throw Limits.archiveTooLarge(context.input().source());
            }
            context.progress(0);
            String text = carried + new String(chunk, StandardCharsets.ISO_8859_1);
            formulaText |= text.contains("t=\"str\"") || text.contains("t='str'");
            carried = text.substring(Math.max(0, text.length() - "t='str'".length()));
          }
        }
      }
    }
    return new Archive(styles, formulaText);
  }
}
