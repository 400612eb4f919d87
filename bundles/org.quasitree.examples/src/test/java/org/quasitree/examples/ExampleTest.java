package org.quasitree.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExampleTest {
  @Test
  void theListNamesExactlyTheFilesThatAreShipped() throws IOException {
    Path projects = Path.of("projects");
    Set<Path> listed = new TreeSet<>();
    for (Example example : Example.all()) {
      example.files().forEach(file -> listed.add(projects.resolve(example.id()).resolve(file)));
    }
    // Someone may have built an example in place.
    try (Stream<Path> files = Files.walk(projects, 2)) {
      Stream<Path> sources =
          files
              .filter(Files::isRegularFile)
              .filter(file -> file.toString().matches(".*\\.(gnet|csv)"));
      assertEquals(listed, new TreeSet<>(sources.toList()));
    }
  }
}
