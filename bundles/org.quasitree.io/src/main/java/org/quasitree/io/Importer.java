package org.quasitree.io;

import java.io.IOException;

/**
 * Reads one file format into a network. Register it with the extension point {@code
 * org.quasitree.io.importers}, and both the workbench and the command line know it.
 *
 * <p>An importer needs a public constructor without arguments. A new one is made for each call, so
 * it need not be safe for threads, and {@link #read} cannot rely on what {@link #recognise} saw.
 */
public interface Importer {
  /**
   * Says from the start of a file whether it is in this format. It is asked of every file that a
   * user opens without naming an importer, so it must be quick. By default the answer is no, and
   * the importer reads only the files for which it is named.
   */
  default Match recognise(Sample sample) {
    return Match.NO;
  }

  /**
   * Reads the context's input into its builder, reporting as many problems as it can.
   *
   * @throws IOException if reading cannot go on; an {@link ImportException} tells the user where
   */
  void read(ImportContext context) throws IOException;
}
