package org.quasitree.io.read;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/** Follows the reading of a model's files, and can cancel it. */
public interface ReadMonitor {
  /** Shows nothing and never cancels. */
  ReadMonitor NONE = new ReadMonitor() {};

  /** Is told, about every 64 kB, how much of a file has been read, from 0 to 1. */
  default void progress(Path file, double fraction) {}

  /** Returns whether reading should end with a {@link CancellationException}. */
  default boolean isCancelled() {
    return false;
  }
}
