package org.quasitree.io;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.model.Sense;

/**
 * All that an importer has while it reads one file.
 *
 * @noimplement Methods may be added.
 */
public interface ImportContext {
  /** Returns the file to read. */
  Input input();

  /**
   * Returns another file that this one refers to, and declares it, so that the model is built again
   * when that file changes or appears.
   *
   * @param path relative to the folder of {@link #input}, or absolute
   */
  Input companion(String path);

  /**
   * Returns the model's builder. Other files may have filled it already, and may go on afterwards:
   * add to it, but leave {@code sense} and {@code build} to the caller.
   */
  NetworkBuilder builder();

  /** States whether the file minimizes or maximizes. A model that states its own overrules it. */
  void sense(Sense sense);

  /** Returns the decimal mark that the user asked for, if any. */
  Optional<DecimalMark> decimalMark();

  /** Reports a fault that keeps the model from being solved. Reading goes on. */
  void error(Location location, String message);

  /** Reports something that the user should know, but that leaves the model usable. */
  void warning(Location location, String message);

  /** Tells in a short sentence how the file was understood, for the import wizard's preview. */
  void describe(String sentence);

  /**
   * Shows progress and notices cancellation. Reading from an {@link Input} does both by itself, so
   * only other long work needs this.
   *
   * @param fraction how much is done, from 0 to 1
   * @throws CancellationException if the user has cancelled; let it pass
   */
  void progress(double fraction);
}
