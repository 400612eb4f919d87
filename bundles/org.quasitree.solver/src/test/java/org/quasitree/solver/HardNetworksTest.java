package org.quasitree.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quasitree.solver.soak.Sketch;
import org.quasitree.solver.soak.Way;

/** Small networks that each strain the arithmetic in one way, as the soak prints them. */
class HardNetworksTest {
  static List<Path> models() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/hard"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyWayFindsAProof(Path model) throws IOException {
    Sketch sketch = Sketch.parse(Files.readString(model));
    for (Way way : Way.values()) {
      way.check(sketch, Monitor.NONE);
    }
  }
}
