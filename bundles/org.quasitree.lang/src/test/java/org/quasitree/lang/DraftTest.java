package org.quasitree.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.quasitree.io.read.ReadMonitor;

class DraftTest extends ModelFixture {
  private Draft quick(String text) {
    Path file = write("m.gnet", "saved nonsense");
    return Draft.quick(file, Map.of(file, text), ReadMonitor.NONE);
  }

  private static List<Integer> lines(Draft draft) {
    return draft.diagnostics().stream().map(problem -> problem.location().line()).sorted().toList();
  }

  @Test
  void unsavedTextIsCheckedAgainstSmallDataFiles() {
    write("d.txt", "pairs\na b");
    Draft draft = quick("include \"d.txt\"\nnode a free\narc a -> c");
    assertEquals(List.of(3), lines(draft));
    assertEquals(Set.of("a", "b"), draft.dataNodes().keySet());
    assertTrue(draft.whole());
  }

  @Test
  void aLargeDataFileIsNotReadAndItsNodesAreNotMissed() {
    write("d.txt", "pairs\n" + "a b\n".repeat(300_000));
    PairsImporter.READS.set(0);
    Draft draft = quick("include \"d.txt\"\narc a -> b\narc a -> b cost p");
    assertEquals(0, PairsImporter.READS.get());
    assertEquals(List.of(3), lines(draft));
    assertFalse(draft.whole());
  }

  @Test
  void aLongLoopIsNotRun() {
    Draft draft = quick("for i in 1..4e7 { node n[i] }\narc n[1] -> other");
    assertEquals(List.of(2), lines(draft));
    assertFalse(draft.whole());
  }

  @Test
  void scenariosAreCheckedToo() {
    assertEquals(List.of(2), lines(quick("param p = 1\narc * -> * max p\nscenario s { p = -1 }")));
  }
}
