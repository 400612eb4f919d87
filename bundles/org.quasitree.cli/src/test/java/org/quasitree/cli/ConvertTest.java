package org.quasitree.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.quasitree.cli.Fixtures.RESERVOIR;
import static org.quasitree.cli.Fixtures.assertHolds;
import static org.quasitree.cli.Fixtures.assertRefused;
import static org.quasitree.cli.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertTest {
  @ParameterizedTest
  @ValueSource(strings = {"flat.gnet", "flat.mps", "FLAT.MPS"})
  void aConvertedScenarioHasTheSameOptimum(String name, @TempDir Path dir) {
    Path flat = dir.resolve(name);
    assertEquals(0, Outcome.of("convert", RESERVOIR, "--scenario", "hot", "--to", flat).exit());
    double objective = Outcome.of("solve", flat, "--json").json().get("objective").getAsDouble();
    assertEquals(378.202222222222, objective, 1e-9);
  }

  @Test
  void scenariosAreNotDroppedInSilence(@TempDir Path dir) {
    Outcome outcome = Outcome.of("convert", RESERVOIR, "--to", dir.resolve("flat.gnet"));
    assertHolds("warning: holds the base scenario alone", outcome.err());
  }

  @Test
  void neitherAnInputNorAnEarlierOutputIsLost(@TempDir Path dir) throws IOException {
    Path model = write(dir, "m.gnet", "node a # precious");
    assertRefused(1, "one of the model's files", Outcome.of("convert", model, "--to", model));
    Path broken = write(dir, "broken.gnet", "nonsense");
    assertRefused(1, "broken.gnet:1:1: error", Outcome.of("convert", broken, "--to", model));
    assertEquals(List.of("node a # precious"), Files.readAllLines(model));
    assertEquals(List.of("broken.gnet", "m.gnet"), Fixtures.filesBelow(dir));
  }

  @Test
  void aMissingFolderIsNamed(@TempDir Path dir) {
    Outcome outcome = Outcome.of("convert", RESERVOIR, "--to", dir.resolve("no/flat.mps"));
    assertRefused(1, "flat.mps: error: cannot be written: its folder does not exist", outcome);
  }
}
