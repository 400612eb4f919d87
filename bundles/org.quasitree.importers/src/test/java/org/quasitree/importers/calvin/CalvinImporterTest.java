package org.quasitree.importers.calvin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.quasitree.importers.Reading;
import org.quasitree.model.Network;

class CalvinImporterTest {
  private static final String HEADER = "i,j,k,cost,amplitude,lower_bound,upper_bound\n";
  private static final String LINKS =
      "SOURCE,Lake,0,2.5,0.8,1.000,1000000000000\nLake,SINK,3,-7,1,0,\n";

  private final Path file;

  CalvinImporterTest(@TempDir Path folder) {
    file = folder.resolve("links.csv");
  }

  static List<String> savedAgain() {
    return List.of(
        HEADER + LINKS,
        LINKS,
        (HEADER + LINKS).replace(',', '\t'),
        LINKS.replace(',', ';').replace('.', ','),
        "Exported today\n\n" + HEADER.toUpperCase(Locale.ROOT) + LINKS,
        "j,i,k,cost,amplitude,upper_bound,lower_bound\nLake,SOURCE,0,2.5,0.8,1e12,1\nSINK,Lake,3,-7,1,,0");
  }

  @ParameterizedTest
  @MethodSource("savedAgain")
  void linksAreMeteredAtTheirHeads(String text) throws IOException {
    Reading reading = Reading.of(file, text).assertMessages();
    assertEquals("calvin", reading.importer());
    assertEquals(
        List.of(
            "SOURCE->Lake#0: SOURCE Lake 2.5 1 1.25 1 1000000000000",
            "Lake->SINK#3: Lake SINK -7 1 1 0 inf"),
        reading.arcs());
    assertEquals(
        Set.of("SOURCE -inf inf", "Lake 0 0", "SINK -inf inf"), Set.copyOf(reading.nodes()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,B,0,1,5,5 | 4:12: error: the row has 6 cells, but a link has 7
          A,B,0,1,1,5,5,5 | 4:15: error: the row has 8 cells
          A,B,0,1,0,0,5 | 4:9: error: the amplitude must be finite and cannot be 0
          A,B,0.5,1,1,0,5 | 4:5: error: k must be a whole number
          A,B,0,,1,0,5 | 4:7: error: a number is missing
          A,,0,1,1,0,5 | 4:3: error: j is empty
          Lake,SINK,3,1,1,0,5 | 4:1: error: arc Lake->SINK#3 is declared twice
          """)
  void aFaultyLinkIsNamedByItsLine(String row, String message) throws IOException {
    Reading.of(file, HEADER + LINKS + row).assertMessages("links.csv:" + message);
  }

  @Test
  void aLongFileKeepsTheOrderOfItsLinksAndOfItsErrors() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < 100_000; k++) {
      text.append("A,B,")
          .append(k)
          .append(k == 9 ? ",0,1,2,1\n" : k == 10 || k == 99_999 ? ",x,1,0,1\n" : ",0,1,0,1\n");
    }
    Network network =
        Reading.of(file, text.toString())
            .assertMessages("links.csv:10:1: error: min 2", "links.csv:11:", "links.csv:100000:")
            .network();
    assertEquals(99_997, network.arcCount());
    for (int arc = 9; arc < network.arcCount(); arc++) {
      assertEquals(arc + 3, network.arcOrigin(arc).line());
    }
  }

  @Test
  void withoutAHeaderAFaultyFirstLinkIsNotTakenForATitle() throws IOException {
    Reading.of(file, "A,B,0,n/a,1,0,5\n" + LINKS).assertMessages("links.csv:1:7: error: \"n/a\"");
    Reading.of(file, "Links,,,,,,\n" + LINKS)
        .assertMessages("links.csv:2:1: warning: the links start");
  }

  @Test
  void anArcTableOfSevenColumnsIsNotClaimed() throws IOException {
    assertEquals(
        "table", Reading.of(file, "from,to,cost,gain,draw,min,max\nA,B,0,1,1,0,5").importer());
  }

  @Test
  void aMissingColumnIsNamed() throws IOException {
    Reading.of(file, HEADER.replace("cost,", ""))
        .assertMessages("links.csv:1:1: error: CALVIN links need the column cost");
  }
}
