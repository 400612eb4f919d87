package org.quasitree.importer.gap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quasitree.io.Match;
import org.quasitree.io.read.DataReader;
import org.quasitree.io.read.Diagnostics;
import org.quasitree.io.read.ImporterRegistry;
import org.quasitree.io.read.ReadMonitor;
import org.quasitree.io.read.ReadOptions;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;

class GapImporterTest {
  private static final String PROBLEM = "2 3\n1 2 3 4\n5 6\n7 8 9 10 11 12 20\n30\n";

  private final NetworkBuilder builder = new NetworkBuilder();
  private final Diagnostics diagnostics = new Diagnostics();
  private final DataReader reader =
      new DataReader(ImporterRegistry.installed(), builder, diagnostics, ReadMonitor.NONE);
  private final Path file;

  GapImporterTest(@TempDir Path folder) {
    file = folder.resolve("gap.txt");
  }

  private void read(String text) throws IOException {
    reader.read(Files.writeString(file, text), ReadOptions.NONE.withImporter("gap"), null);
  }

  @Test
  void agentsSupplyTheirCapacityAndArcsDrawTheUse() throws IOException {
    read(PROBLEM);
    Network network = builder.build();
    assertEquals(List.of(), diagnostics.lines());
    assertEquals(6, network.arcCount());
    int arc = network.findArc("agent[2]->job[1]");
    assertEquals(4, network.cost(arc));
    assertEquals(10, network.draw(arc));
    assertEquals(-30, network.low(network.tail(arc)));
    assertEquals(0, network.high(network.tail(arc)));
    assertEquals(1, network.low(network.head(arc)));
  }

  @Test
  void itClaimsNoFileUnasked() throws IOException {
    assertEquals(Match.NO, reader.claim(Files.writeString(file, PROBLEM), ReadOptions.NONE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 1 5 5 | 1:8: error: 1 agents and 1 jobs take 5 numbers, but the file ends after 4
          1 1 5 5 5 5 | 1:11: error: 1 agents and 1 jobs take 5 numbers, but there are more
          1 1 x 5 5 | 1:5: error: "x" is not a number
          1 1 5 inf 5 | 1:7: error: the number must be finite
          1 0 | 1:3: error: expected the number of jobs
          1 | 1:2: error: expected the number of agents and the number of jobs
          100000 100000 | 1:8: error: the problem has more than the limit of 50 million arcs
          """)
  void aFaultIsNamedByItsPlace(String text, String message) throws IOException {
    read(text);
    assertEquals(1, diagnostics.lines().size(), diagnostics.lines().toString());
    assertTrue(
        diagnostics.lines().get(0).startsWith(file + ":" + message), diagnostics.lines().get(0));
  }
}
