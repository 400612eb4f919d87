package org.quasitree.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenArtifactsTest {
  @TempDir Path scratch;

  @Test
  void theManualsExampleRunsOnTheInstalledModelAndSolverAlone() throws Exception {
    Path repository = scratch.resolve("repository");
    Path sources = Built.copySources(scratch.resolve("sources"));
    maven(
        sources,
        "install",
        "-DskipTests",
        "-Dspotless.check.skip",
        "-Dcheckstyle.skip",
        "-pl",
        "bundles/org.quasitree.solver",
        "-am");

    List<String> jars = new ArrayList<>();
    for (String name : List.of("model", "solver")) {
      String id = "org.quasitree." + name;
      String stem =
          repository
              .resolve(
                  Path.of("org/quasitree", id, Built.MAVEN_VERSION, id + "-" + Built.MAVEN_VERSION))
              .toString();
      jars.add(stem + ".jar");
      assertHolds(stem + "-sources.jar", "org/quasitree/" + name + "/package-info.java");
      assertHolds(stem + "-javadoc.jar", "org/quasitree/" + name + "/package-summary.html");
    }

    Path user = Files.createDirectories(scratch.resolve("user"));
    Files.writeString(
        user.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>com.example</groupId><artifactId>water</artifactId><version>1</version>
          <dependencies>%s</dependencies>
        </project>
        """
            .formatted(
                Page.read("installing.md")
                    .blocks("xml")
                    .get(0)
                    .text()
                    .replace("VERSION", Built.MAVEN_VERSION)));
    maven(
        user,
        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
        "-Dmdep.outputFile=class-path");
    String classPath = Files.readString(user.resolve("class-path")).strip();
    assertEquals(Set.copyOf(jars), Set.of(classPath.split(File.pathSeparator)));

    Page manual = Page.read("java-api.md");
    Files.writeString(user.resolve("Example.java"), manual.blocks("java").get(0).text());
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String printed = new Command(user, java, "-cp", classPath, "Example.java").output().strip();
    assertTrue(manual.text().contains("It prints `" + printed + "`"), printed);
  }

  /** Installs into a repository of the test's own, which reads through to the user's. */
  private void maven(Path folder, String... arguments) throws Exception {
    Stream<Object> maven =
        Stream.of(
            Built.ROOT.resolve("releng/mvn"),
            "-B",
            "-q",
            "-Dmaven.repo.local=" + scratch.resolve("repository"),
            "-Dmaven.repo.local.tail=" + System.getProperty("quasitree.repository"));
    new Command(folder, Stream.concat(maven, Stream.of(arguments)).toArray()).output();
  }

  private static void assertHolds(String jar, String suffix) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      assertTrue(zip.stream().anyMatch(entry -> entry.getName().endsWith(suffix)), jar);
    }
  }
}
