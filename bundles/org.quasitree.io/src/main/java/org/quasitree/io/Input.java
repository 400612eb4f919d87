package org.quasitree.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.model.Source;

/**
 * A file to read. Each way of reading starts from the beginning, streams, undoes gzip compression,
 * keeps the size limits, shows progress, and throws {@link CancellationException} when the user
 * cancels.
 *
 * @noimplement Methods may be added.
 */
public interface Input {
  /** Returns the file's path, for libraries that must open it themselves. */
  Path path();

  /** Returns the file as locations and {@link NetworkBuilder#at} name it. */
  Source source();

  /** Returns the start of the file. */
  Sample sample() throws IOException;

  /** Opens the bytes. The caller closes the stream. */
  InputStream openBytes() throws IOException;

  /** Opens the decoded text, in which every line end is {@code \n}. The caller closes it. */
  Reader openText() throws IOException;

  /**
   * Gives the handler each line that is not blank, and records that line as the origin of the nodes
   * and arcs that the handler adds. If the handler throws an {@link ImportException}, or the
   * builder refuses a value, that is reported as an error and reading goes on with the next line.
   */
  void forEachLine(LineHandler handler) throws IOException;
}
