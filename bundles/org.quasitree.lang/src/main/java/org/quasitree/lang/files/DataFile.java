package org.quasitree.lang.files;

import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.Location;
import org.quasitree.io.read.ReadOptions;

/**
 * A file for an importer to read.
 *
 * @param from the include that names it, if there is one
 */
public record DataFile(Path path, ReadOptions options, @Nullable Location from) implements Part {
  private static final int USUAL_PACKING = 10;

  /** Returns about how many bytes there are to read, once unpacked; 0 for a missing file. */
  public long weight() {
    String name = path.toString().toLowerCase(Locale.ROOT);
    boolean packed = name.endsWith(".gz") || name.endsWith(".xlsx");
    return path.toFile().length() * (packed ? USUAL_PACKING : 1);
  }
}
