package org.quasitree.install;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** An installed Eclipse: our stand-alone workbench, or someone else's. */
record Eclipse(Path home, Path scratch) {
  private static final String BUNDLES =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final String QUICK = "-XX:TieredStopAtLevel=1";

  /** What the probe saw. */
  record Report(List<String> lines) {
    List<String> all(String kind) {
      return lines.stream()
          .filter(line -> line.startsWith(kind + " "))
          .map(line -> line.substring(kind.length() + 1))
          .toList();
    }
  }

  /** Unpacks the Linux archive under a path with spaces and an accent. */
  static Eclipse standAlone(Path scratch) throws Exception {
    Path folder = Files.createDirectories(scratch.resolve("my tools \u00e9"));
    new Command(folder, "tar", "xzf", Built.archive("linux.gtk.x86_64.tar.gz")).output();
    return new Eclipse(folder.resolve("quasitree"), scratch);
  }

  /** Installs an Eclipse that has none of our code. */
  static Eclipse base(Path scratch) throws Exception {
    Path home = scratch.resolve("base");
    standAlone(scratch)
        .director(
            "-repository",
            Built.PRODUCT_REPOSITORY.toUri(),
            "-installIU",
            "org.quasitree.base",
            "-destination",
            home,
            "-profile",
            "Base",
            "-profileProperties",
            "org.eclipse.update.install.features=true",
            "-roaming");
    return new Eclipse(home, scratch);
  }

  /** Returns a {@code quasitree} command whose user's home is in the scratch folder. */
  Command quasitree(Object... arguments) {
    return asUser(Stream.of(home.resolve("quasitree")), arguments);
  }

  Command asUser(Stream<?> command, Object... arguments) {
    return new Command(scratch, Stream.concat(command, Stream.of(arguments)).toArray())
        .with("HOME", scratch.resolve("home"))
        .with("XDG_CACHE_HOME", scratch.resolve("cache"))
        .with("QUASITREE_OPTS", QUICK);
  }

  /** Returns the command that starts Eclipse with no script of ours. */
  Command eclipse(Object... arguments) throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path launcher = plugins("org.eclipse.equinox.launcher_").get(0);
    return asUser(
        Stream.of(java, QUICK, "-Duser.home=" + scratch.resolve("home"), "-jar", launcher),
        arguments);
  }

  void director(Object... arguments) throws Exception {
    Stream<Object> director =
        Stream.of("-data", "@none", "-application", "org.eclipse.equinox.p2.director");
    eclipse(Stream.concat(director, Stream.of(arguments)).toArray()).output();
  }

  List<Path> plugins(String prefix) throws IOException {
    try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
      return plugins.filter(jar -> jar.getFileName().toString().startsWith(prefix)).toList();
    }
  }

  /** Returns the names of the installed bundles. */
  List<String> bundles() throws IOException {
    return Files.readAllLines(home.resolve(BUNDLES)).stream()
        .map(line -> line.split(",")[0])
        .toList();
  }

  /** Starts a workbench, in which the probe takes these steps and then closes it. */
  Report probe(Command workbench, String... steps) throws Exception {
    Path list = home.resolve(BUNDLES);
    String without = Files.readString(list);
    Path report = Files.createTempFile(scratch, "report", ".txt");
    Path script = Files.write(Files.createTempFile(scratch, "steps", ".txt"), List.of(steps));
    Path probe = scratch.resolve("probe.jar");
    if (!Files.exists(probe)) {
      Files.copy(Built.PROBE, probe);
    }
    Files.writeString(list, without + entryOf(probe));
    Command.Ended ended = workbench.with("PROBE_STEPS", script).with("PROBE_REPORT", report).run();
    Files.writeString(list, without);
    assertEquals("", ended.succeeded().out());
    Report seen = new Report(Files.readAllLines(report));
    assertEquals(List.of(), seen.all("failure"), ended::toString);
    assertEquals(List.of(), Files.readAllLines(script), "steps not taken");
    return seen;
  }

  private static String entryOf(Path probe) throws IOException {
    try (JarFile jar = new JarFile(probe.toFile())) {
      String version = jar.getManifest().getMainAttributes().getValue("Bundle-Version");
      return "org.quasitree.probe," + version + "," + probe.toUri() + ",4,false\n";
    }
  }
}
