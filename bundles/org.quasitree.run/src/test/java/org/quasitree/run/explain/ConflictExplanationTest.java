package org.quasitree.run.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quasitree.run.Models;

class ConflictExplanationTest {
  @Test
  void aDemandIsToldWithWhatCanArriveAndWhy(@TempDir Path dir) throws IOException {
    ConflictExplanation conflict =
        conflict(dir, "node Town demand 50", "arc pipe: * -> Town gain 0.9 max 40");
    assertEquals(
        "Town needs 50 (plan.gnet:1), but at most 36 can arrive:"
            + " pipe is limited to 40 (plan.gnet:2).",
        conflict.summary());
    assertEquals(
        List.of("Town needs 50; 36 would do", "pipe is limited to 40; 55.5556 would do"),
        sentences(conflict));
    assertEquals("Town lacks 14", conflict.shortfalls().orElseThrow().get(0).sentence());
  }

  @Test
  void aSupplyIsToldAsAPositiveAmount(@TempDir Path dir) throws IOException {
    ConflictExplanation conflict =
        conflict(dir, "node Mine supply 10", "node Port demand <= 4", "arc Mine -> Port gain 0.5");
    assertEquals(
        "Mine must send 10 (plan.gnet:1), but at most 8 can leave:"
            + " Port takes at most 4 (plan.gnet:2).",
        conflict.summary());
    assertEquals(
        List.of("Mine must send 10; 8 would do", "Port takes at most 4; 5 would do"),
        sentences(conflict));
  }

  @Test
  void aRivalRequirementIsNamed(@TempDir Path dir) throws IOException {
    assertEquals(
        "fish must carry at least 8 (plan.gnet:3), but at most 7 can flow while Town needs 3"
            + " (plan.gnet:2): Lake supplies at most 10 (plan.gnet:1).",
        conflict(
                dir,
                "node Lake supply <= 10",
                "node Town demand 3",
                "arc fish: Lake -> * min 8",
                "arc Lake -> Town")
            .summary());
  }

  @Test
  void noAmountIsOfferedThatWouldTurnADemandIntoASupply(@TempDir Path dir) throws IOException {
    ConflictExplanation conflict =
        conflict(dir, "node Lake supply <= 1", "for i in 1..3 { arc out[i]: Lake -> * min 4 + i }");
    assertEquals(
        "out[3] must carry at least 7 (plan.gnet:2), one of 3 requirements that cannot all be met:"
            + " Lake supplies at most 1 (plan.gnet:1).",
        conflict.summary());
    assertEquals(
        List.of(false, false, false, true),
        conflict.items().stream().map(ConflictExplanation.Item::isRepair).toList());
  }

  @Test
  void anArcThatPointsTheWrongWayIsNamed(@TempDir Path dir) throws IOException {
    assertEquals(
        "Town needs 5 (plan.gnet:1), but nothing can arrive:"
            + " pipe cannot run backwards (plan.gnet:2).",
        conflict(dir, "node Town demand 5", "arc pipe: Town -> *").summary());
  }

  @Test
  void aNodeWithoutArcsSaysSo(@TempDir Path dir) throws IOException {
    assertEquals(
        "Town needs 5 (plan.gnet:1), but nothing can arrive: no arc changes its balance.",
        conflict(dir, "node Town demand 5").summary());
  }

  private static ConflictExplanation conflict(Path dir, String... lines) throws IOException {
    return Models.solve(dir, lines).conflict().orElseThrow();
  }

  private static List<String> sentences(ConflictExplanation conflict) {
    return conflict.items().stream().map(ConflictExplanation.Item::sentence).toList();
  }
}
