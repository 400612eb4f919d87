package org.quasitree.io;

import java.io.IOException;

/** Reads a file's lines one by one, for {@link Input#forEachLine}. */
@FunctionalInterface
public interface LineHandler {
  /**
   * Reads one line, which is valid only during this call.
   *
   * @throws ImportException to report an error and give up this line
   */
  void read(Line line) throws IOException;
}
