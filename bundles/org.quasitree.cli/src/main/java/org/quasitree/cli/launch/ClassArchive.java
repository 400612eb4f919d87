package org.quasitree.cli.launch;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Saves the command line's classes, parsed and verified, for class-data sharing. */
final class ClassArchive {
  /** With its files, it touches the language, the commonest importers and the solver. */
  private static final String MODEL =
      """
      include "arcs.csv"
      include "links.csv.gz"
      include "flows.gmin"
      include "program.mps"
      param loss = [0.1, 0.2]
      node Well supply <= 100
      for t in 1..2 {
        node Town[t] demand 10 * t
        arc pipe[t]: Well -> Town[t] cost 2 gain 1 - loss[t] max 15
        arc * -> Town[t] cost 9
      }
      """;

  private static final String ARCS = "from,to,cost,gain\nTown[1],Town[2],1,0.9\n";
  private static final String LINKS =
      "i,j,k,cost,amplitude,lower_bound,upper_bound\nSOURCE,A,0,1,1,2,5\nA,SINK,0,1,0.5,0,9\n";

  private static final String FLOWS = "p gmin 2 1\nn 1 2\nn 2 -1\na 1 2 0 9 1 0.5\n";
  private static final String PROGRAM =
      "NAME\nROWS\n N c\n E r\nCOLUMNS\n x c 1 r 1\nRHS\n b r 1\nENDATA\n";

  private ClassArchive() {}

  /**
   * Java archives no class from a signed jar, as Equinox's is, and Java 17 none whose jar has a
   * space or an accent in its path. Such jars are copied into the folder, if its own path is plain.
   */
  static StartPlan withArchivableJars(StartPlan plan, Path folder) throws IOException {
    List<InstalledBundle> bundles = new ArrayList<>();
    for (InstalledBundle bundle : plan.classPath()) {
      Path jar = bundle.location();
      boolean signed = bundle.name().equals(StartPlan.FRAMEWORK);
      if ((signed || !isPlain(jar)) && isPlain(folder) && Files.isRegularFile(jar)) {
        Path copy = Files.createTempFile(folder, bundle.name(), ".jar");
        jar = Files.copy(jar, copy, StandardCopyOption.REPLACE_EXISTING);
        if (signed) {
          removeSignature(copy);
        }
      }
      bundles.add(new InstalledBundle(bundle.name(), jar));
    }
    return new StartPlan(bundles, plan.mainClass(), plan.installed());
  }

  private static void removeSignature(Path jar) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        Stream<Path> files = Files.list(zip.getPath("META-INF"))) {
      for (Path file : files.toList()) {
        if (file.toString().matches(".*\\.(SF|RSA|DSA|EC)")) {
          Files.delete(file);
        }
      }
    }
  }

  private static boolean isPlain(Path path) {
    return !path.toUri().toASCIIString().contains("%");
  }

  /**
   * Solves a small model in another JVM, which saves the classes that it loaded as it ends. Returns
   * false if this JVM cannot do so; the command line then merely starts more slowly.
   */
  static boolean write(StartPlan plan, List<String> options, Path archive)
      throws IOException, InterruptedException {
    try (Scratch scratch =
        new Scratch(Files.createTempDirectory(archive.getParent(), "training"))) {
      Path folder = scratch.folder();
      Files.writeString(folder.resolve("model.gnet"), MODEL);
      Files.writeString(folder.resolve("arcs.csv"), ARCS);
      Files.writeString(folder.resolve("flows.gmin"), FLOWS);
      Files.writeString(folder.resolve("program.mps"), PROGRAM);
      try (OutputStream out =
          new GZIPOutputStream(Files.newOutputStream(folder.resolve("links.csv.gz")))) {
        out.write(LINKS.getBytes(StandardCharsets.UTF_8));
      }
      // The heap's size decides the width of pointers, in which an archive and its user must agree.
      String heap = "-Xmx" + Runtime.getRuntime().maxMemory() / 1024 + "k";
      String home = "-D" + Installation.HOME + "=" + Installation.current().home();
      // Methods that await the JIT as the archive is written would never be compiled later.
      List<String> command =
          new ArrayList<>(
              List.of(
                  Installation.java(),
                  heap,
                  home,
                  "-Xint",
                  "-XX:ArchiveClassesAtExit=classes.jsa"));
      command.addAll(options);
      command.addAll(plan.arguments());
      command.addAll(List.of("solve", "model.gnet", "--json", "--out", "out"));
      Process training =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(Redirect.DISCARD)
              .start();
      Path fresh = folder.resolve("classes.jsa");
      if (training.waitFor() != 0 || !Files.exists(fresh)) {
        return false;
      }
      Files.move(fresh, archive, StandardCopyOption.ATOMIC_MOVE);
      return true;
    }
  }
}
