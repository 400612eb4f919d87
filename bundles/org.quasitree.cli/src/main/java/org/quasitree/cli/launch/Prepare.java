package org.quasitree.cli.launch;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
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
  private static final String TRAINING_MODEL =
      """
      param loss = [0.1, 0.2]
      node Well supply <= 100
      for t in 1..2 {
        node Town[t] demand 10 * t
        arc pipe[t]: Well -> Town[t] cost 2 gain 1 - loss[t] max 15
        arc * -> Town[t] cost 9
      }
      arc Town[1] -> Town[2] cost 1 gain 0.9
      """;

  private Prepare() {}

  /**
   * Takes the file to write and, optionally, the file in which to keep the command line's classes
   * ready parsed and verified (class-data sharing).
   */
  public static void main(String[] args) throws InterruptedException {
    try {
      StartPlan plan = StartPlan.of(Installation.current());
      List<String> options = new ArrayList<>();
      if (args.length > 1 && plan.mainClass().equals(StartPlan.MAIN)) {
        if (archiveClasses(plan, Path.of(args[1]))) {
          options.add("-XX:SharedArchiveFile=" + args[1]);
        }
      }
      options.addAll(List.of("-cp", plan.joinedClassPath(), plan.mainClass()));
      write(options, Path.of(args[0]));
    } catch (IOException e) {
      System.err.println("quasitree: error: cannot start: " + e.getMessage());
      System.exit(1);
    }
  }

  /** Solves a small model in another JVM, which saves the classes that it loaded as it ends. */
  private static boolean archiveClasses(StartPlan plan, Path archive)
      throws IOException, InterruptedException {
    Path model = Files.createTempFile(archive.getParent(), "training", ".gnet");
    Path fresh = Path.of(model + ".jsa");
    try {
      Files.writeString(model, TRAINING_MODEL);
      // The heap's size decides the width of pointers, in which an archive and its user must agree.
      Process training =
          new ProcessBuilder(
                  Installation.java(),
                  "-Xmx" + Runtime.getRuntime().maxMemory() / 1024 + "k",
                  "-XX:TieredStopAtLevel=1",
                  "-XX:ArchiveClassesAtExit=" + fresh,
                  "-cp",
                  plan.joinedClassPath(),
                  plan.mainClass(),
                  "solve",
                  model.toString())
              .redirectErrorStream(true)
              .redirectOutput(Redirect.DISCARD)
              .start();
      if (training.waitFor() != 0 || !Files.exists(fresh)) {
        return false;
      }
      Files.move(fresh, archive, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } finally {
      Files.deleteIfExists(fresh);
      Files.deleteIfExists(model);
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
