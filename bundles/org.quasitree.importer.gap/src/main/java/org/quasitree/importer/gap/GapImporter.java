package org.quasitree.importer.gap;

import java.io.IOException;
import org.quasitree.io.ImportContext;
import org.quasitree.io.Importer;
import org.quasitree.model.Sense;

/**
 * Reads a generalized assignment problem and minimizes its relaxation, in which a job may be
 * shared. The file is nothing but numbers, so it is read only when the user names this importer.
 */
public final class GapImporter implements Importer {
  /** Makes the importer. */
  public GapImporter() {}

  @Override
  public void read(ImportContext context) throws IOException {
    context.sense(Sense.MINIMIZE);
    GapReader reader = new GapReader(context);
    context.input().forEachLine(reader);
    reader.finish();
  }
}
