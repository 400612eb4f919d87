package org.quasitree.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Places, files and assertions that the tests share. */
final class Fixtures {
  static final Path CHECKOUT =
      Path.of(System.getProperty("quasitree.root", "../..")).toAbsolutePath();
  static final Path OWN_CASES = Path.of("src/test/resources/cases");
  static final Path OTHER_CASES = CHECKOUT.resolve("../shared/cases");
  static final Path RESERVOIR = OWN_CASES.resolve("language/reservoir.gnet");
  static final Path EXAMPLES = CHECKOUT.resolve("bundles/org.quasitree.examples/projects");

  private Fixtures() {}

  static Path write(Path folder, String name, String... lines) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, List.of(lines));
  }

  /** The files below a folder, hidden ones too, by their sorted relative paths. */
  static List<String> filesBelow(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  static void assertHolds(String part, String text) {
    assertTrue(text.contains(part), () -> "no \"" + part + "\" in:\n" + text);
  }

  static void assertRefused(int exit, String message, Outcome outcome) {
    assertEquals(exit, outcome.exit(), outcome.err());
    assertEquals("", outcome.out());
    assertHolds(message, outcome.err());
  }

  static void assertFitsOneScreen(String report) {
    int rows = report.lines().mapToInt(line -> 1 + Math.max(0, line.length() - 1) / 80).sum();
    assertTrue(rows < 24, report);
  }
}
