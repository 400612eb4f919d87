package org.quasitree.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quasitree.lang.Relaxation.Side;
import org.quasitree.model.Network;

class RelaxationTest extends ModelFixture {
  private static String eased(String text, int line, Side side, double amount) {
    return Relaxation.edit(text, line, side, amount).orElseThrow().applyTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          node a demand 50 # town | NODE_LOW | node a demand 47.5..50 # town
          node a demand 50 | NODE_HIGH | node a demand 50..52.5
          node a supply 50 | NODE_LOW | node a supply 50..52.5
          node a supply rain[t] | NODE_HIGH | node a supply rain[t] - 2.5 .. rain[t]
          node a supply <= 30 | NODE_LOW | node a supply <= 32.5
          node a supply <= 30 | NODE_HIGH | node a supply -2.5..30
          node a demand >= 30 | NODE_LOW | node a demand >= 27.5
          node a demand 1..2 | NODE_HIGH | node a demand 1..4.5
          node a | NODE_LOW | node a supply <= 2.5
          node a | NODE_HIGH | node a demand <= 2.5
          arc a -> b max 0.1 cost 1 | MAX | arc a -> b max 2.6 cost 1
          arc a -> b max 2 * (c) | MAX | arc a -> b max 2 * (c) + 2.5
          arc a -> b max c + 1 | MAX | arc a -> b max c + 3.5
          arc a -> b max c - 2.5 | MAX | arc a -> b max c
          arc a -> b min -1 | MIN | arc a -> b min -3.5
          for t in 1..2 { arc a -> b } | MIN | for t in 1..2 { arc a -> b  min -2.5 }
          """)
  void aLimitIsWidenedAndTheRestOfItsLineKept(String before, Side side, String after) {
    assertEquals("# é\r\n" + after, eased("# é\r\n" + before, 2, side, 2.5));
  }

  @Test
  void everyTurnOfALoopStillAllowsWhatItDid() {
    String text = "param d = [10, 20]\nfor t in 1..2 {\n  node a[t] demand d[\nt]\n}";
    Network network = network(eased(text, 3, Side.NODE_LOW, 4));
    assertEquals(List.of(6.0, 10.0), range(network, "a[1]"));
    assertEquals(List.of(16.0, 20.0), range(network, "a[2]"));
  }

  @Test
  void theAmountIsRoundedUpButNotForNoise() {
    assertEquals("arc * -> * max 1.333334", eased("arc * -> * max 1", 1, Side.MAX, 1.0 / 3));
    assertEquals("arc * -> * max 1.3", eased("arc * -> * max 1", 1, Side.MAX, 0.1 + 0.2));
  }

  @ParameterizedTest
  @CsvSource({
    "node a free, NODE_LOW",
    "node a demand >= 1, NODE_HIGH",
    "node a demand, NODE_LOW",
    "node a, MAX",
    "arc a -> b, MAX",
    "# nothing, MIN"
  })
  void aLineWithoutThatLimitGivesNoEdit(String text, Side side) {
    assertTrue(Relaxation.edit(text + "\narc a -> b max 1", 1, side, 1).isEmpty());
  }
}
