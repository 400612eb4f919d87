package org.quasitree.run;

import java.nio.file.Path;
import java.util.List;
import org.quasitree.io.read.ReadOptions;

/**
 * The files that together make one model.
 *
 * @param paths at least one file
 * @param options how to read each of them
 */
public record ModelFiles(List<Path> paths, ReadOptions options) {
  /** The ending of a model's file. */
  public static final String EXTENSION = ".gnet";

  /** Returns the file that stands for the model. */
  public Path first() {
    return paths.get(0);
  }

  /** Returns a short name for the model. */
  public String name() {
    String name = String.valueOf(first().getFileName());
    return switch (paths.size()) {
      case 1 -> name;
      case 2 -> name + " and " + paths.get(1).getFileName();
      default -> name + " and " + (paths.size() - 1) + " more files";
    };
  }
}
