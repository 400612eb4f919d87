package org.quasitree.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.quasitree.model.Network;
import org.quasitree.model.Sense;

class IncludeTest extends ModelFixture {
  @Test
  void filesShareTheirNamesAndEachIsReadOnce() {
    write("sub/a.gnet", "include \"../common.gnet\"\nnode a demand p\nscenario s { p = 3 }");
    write("common.gnet", "param p = 2\nnode c");
    Model model = model("include \"sub/a.gnet\"\ninclude \"./common.gnet\"\narc c -> a");
    Network network = network(model, "s", Map.of());
    assertEquals(List.of("c", "a"), nodes(network));
    assertEquals(List.of(3.0, 3.0), range(network, "a"));
    assertEquals(folder.resolve("sub/a.gnet") + ":2", network.nodeOrigin(1).toString());
  }

  @Test
  void aFileThatIncludesItselfIsAnError() {
    assertOnlyError("include \"m.gnet\"", "m.gnet:1:9", "includes itself");
    write("b.gnet", "\ninclude \"m.gnet\"");
    assertOnlyError("include \"b.gnet\"", "b.gnet:2:9", "includes itself, by way of b.gnet");
  }

  @Test
  void aMissingFileIsOneErrorAndStillADependency() {
    String text = "include \"gone.csv\"\narc a -> b";
    assertOnlyError(text, "m.gnet:1:9", "no such file");
    assertEquals(
        List.of(folder.resolve("m.gnet"), folder.resolve("gone.csv")), model(text).files());
    assertOnlyError("include \"gone.gnet\"\narc a -> b cost p", "m.gnet:1:9", "no such file");
  }

  @Test
  void includesAreListedEvenInABrokenFile() {
    Path file = write("m.gnet", "arc (\ninclude \"a.csv\" as\ninclude \"sub/b.gnet\"");
    assertEquals(
        List.of(folder.resolve("a.csv"), folder.resolve("sub/b.gnet")), Model.includes(file));
  }

  @Test
  void theModelTakesTheSenseOfAnIncludedFileUnlessItStatesItsOwn() {
    write("d.txt", "pairs\nmax");
    write("low.gnet", "minimize");
    assertEquals(Sense.MAXIMIZE, network("include \"d.txt\"").sense());
    assertEquals(Sense.MINIMIZE, network("minimize\ninclude \"d.txt\"").sense());
    String both = "include \"d.txt\"\ninclude \"low.gnet\"\n";
    assertOnlyError(both, "low.gnet:1:1", "contradicts maximize");
    assertEquals(Sense.MAXIMIZE, network(both + "maximize").sense());
  }

  @Test
  void aNodeLineGivesTheRangeOfANodeThatDataOnlyMentions() {
    write("d.txt", "pairs\na b\nb c\nc");
    Network network = network("arc * -> b\nnode a supply 2\ninclude \"d.txt\"\nnode b");
    assertEquals(List.of(-2.0, -2.0), range(network, "a"));
    assertEquals(List.of("*->b", "a->b#1", "b->c#2"), arcs(network));
    assertEquals(folder.resolve("m.gnet") + ":4", network.nodeOrigin(1).toString());
    assertOnlyError("include \"d.txt\"\nnode c demand 1", "m.gnet:2:1", "range twice");
  }

  @Test
  void severalFilesOfAnyFormatMakeOneModel() {
    Path script = write("m.gnet", "node b demand 1");
    Path data = write("misnamed.gnet", "pairs\na b");
    assertEquals(List.of("a->b#0"), arcs(network(load(script, data, script))));
  }

  @Test
  void optionsChooseTheImporterAndTheEncoding() throws IOException {
    Files.writeString(folder.resolve("d.txt"), "Łódź b", Charset.forName("windows-1250"));
    Network network = network("include \"d.txt\" encoding \"cp1250\" as pairs decimal comma");
    assertEquals(List.of("Łódź", "b"), nodes(network));
    assertTrue(problems("include \"d.txt\" encoding \"runes\"").get(0).contains("no encoding"));
  }

  @Test
  void aLargeDataFileIsReadOnceForAllScenariosThatKeepItsNodes() {
    write("d.txt", "pairs\nsea\nb\n" + "a b\nb sea\n".repeat(10_000));
    String text =
        """
        param d = 1
        param n = 0
        for i in 1..n { node extra[i] }
        node b
        include "d.txt"
        node a supply d
        scenario more { d = 2 }
        scenario wider { n = 1 }
        """;
    Network fresh = network(model(text), "more", Map.of());
    Model model = model(text);
    PairsImporter.READS.set(0);
    network(model);
    Network replayed = network(model, "more", Map.of());
    assertEquals(1, PairsImporter.READS.get());
    assertEquals(content(fresh), content(replayed));
    assertEquals(fresh.arcOrigin(19_999), replayed.arcOrigin(19_999));
    assertEquals(List.of("extra[1]", "b", "sea", "a"), nodes(network(model, "wider", Map.of())));
  }
}
