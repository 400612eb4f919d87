package org.quasitree.cli.launch;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the argument file with which a start script runs {@code java}. The script keeps the file
 * until the installed bundles or the JVM change. Files appear by renaming, so any number of
 * processes may prepare and start at once.
 */
public final class Prepare {
  private Prepare() {}

  /**
   * Takes the file to write and, optionally, a folder in which to keep the command line's classes
   * ready parsed and verified.
   */
  public static void main(String[] args) throws InterruptedException {
    try {
      StartPlan plan = StartPlan.of(Installation.current());
      List<String> options = new ArrayList<>();
      if (args.length > 1) {
        Path folder = Files.createTempDirectory(Path.of(args[1]).toAbsolutePath(), "classes");
        plan = ClassArchive.withArchivableJars(plan, folder);
        options.add("-Dquasitree.importerIndex=" + folder.resolve("importers"));
        Path archive = folder.resolve("classes.jsa");
        if (ClassArchive.write(plan, options, archive)) {
          options.add("-XX:SharedArchiveFile=" + archive);
        }
      }
      options.addAll(plan.arguments());
      write(options, Path.of(args[0]));
    } catch (IOException e) {
      System.err.println("quasitree: error: cannot start: " + e.getMessage());
      System.exit(1);
    }
  }

  private static void write(List<String> options, Path file) throws IOException {
    List<String> quoted =
        options.stream()
            .map(option -> '"' + option.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
            .toList();
    Path fresh = Files.createTempFile(file.toAbsolutePath().getParent(), "start", ".tmp");
    Files.write(fresh, quoted, Charset.forName(System.getProperty("native.encoding")));
    Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
