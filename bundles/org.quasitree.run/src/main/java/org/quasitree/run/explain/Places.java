package org.quasitree.run.explain;

import java.io.File;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Origin;
import org.quasitree.model.Source;

/** How files are named in sentences and in results. */
public final class Places {
  /** Names each file by the path through which it was read. */
  public static final Places AS_GIVEN = new Places(null);

  private final @Nullable Path folder;

  private Places(@Nullable Path folder) {
    this.folder = folder;
  }

  /** Names files from a folder, so that the words stay short and true when the folder moves. */
  public static Places from(Path folder) {
    return new Places(folder.toAbsolutePath().normalize());
  }

  /** Names files from the folder that holds this one. */
  public static Places beside(Path file) {
    return new Places(file.toAbsolutePath().normalize().getParent());
  }

  /** Returns the name of an origin's file. */
  public String file(Origin origin) {
    String given = origin.source().file();
    Path base = folder;
    if (base == null || given.isEmpty()) {
      return given;
    }
    Path file = Path.of(given).toAbsolutePath().normalize();
    return file.startsWith(base)
        ? base.relativize(file).toString().replace(File.separatorChar, '/')
        : given;
  }

  /** Returns an origin as {@code plan.gnet:12}. */
  public String line(Origin origin) {
    return new Origin(new Source(file(origin), origin.source().sheet()), origin.line()).toString();
  }
}
