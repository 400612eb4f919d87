package org.quasitree.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class NetworkBuilderTest {
  private static final Source PLAN = Source.of("plan.gnet");

  private final NetworkBuilder builder = new NetworkBuilder().at(PLAN, 1);
  private final int lake = builder.node("Lake");
  private final int town = builder.node("Town");

  @Test
  void unstatedNumbersTakeTheirDefaults() {
    int arc = builder.arc(lake, town).add();
    Network network = builder.build();
    assertEquals(Sense.MINIMIZE, network.sense());
    assertEquals(List.of(0.0, 1.0, 1.0, 0.0, POSITIVE_INFINITY), numbers(network, arc));
    assertEquals(List.of(0.0, 0.0), range(network, lake));
  }

  @Test
  void supplyIsANegativeBalanceAndFreeIsAny() {
    builder.supply(lake, 30);
    builder.demand(town, 20);
    int sea = builder.free(builder.node("Sea"));
    Network network = builder.build();
    assertEquals(List.of(-30.0, -30.0), range(network, lake));
    assertEquals(List.of(20.0, 20.0), range(network, town));
    assertEquals(List.of(NEGATIVE_INFINITY, POSITIVE_INFINITY), range(network, sea));
  }

  @Test
  void manyNodesAndArcsKeepTheirNumbersNamesAndLines() {
    Source sheet = new Source("data.xlsx", "Arcs");
    for (int k = 0; k < 5000; k++) {
      builder.at(k % 2 == 0 ? PLAN : sheet, k + 2);
      builder.arc(lake, builder.node("n" + k)).name("a" + k).cost(k).gain(-k).min(-k).add();
    }
    Network network = builder.build();
    for (int k = 0; k < 5000; k++) {
      assertEquals(k, network.findArc("a" + k));
      assertEquals(network.findNode("n" + k), network.head(k));
      assertEquals(List.of(k + 0.0, 0.0 - k, 1.0, 0.0 - k, POSITIVE_INFINITY), numbers(network, k));
      assertEquals(new Origin(k % 2 == 0 ? PLAN : sheet, k + 2), network.arcOrigin(k));
    }
    assertEquals("data.xlsx[Arcs]:3", network.arcOrigin(1).toString());
  }

  @Test
  void nodeComesFromTheLineThatStatesItsRange() {
    builder.at(PLAN, 7).demand(town, 5);
    assertRefused("plan.gnet:7", () -> builder.at(PLAN, 9).demand(town, 6));
    Network network = builder.build();
    assertEquals("plan.gnet:1", network.nodeOrigin(lake).toString());
    assertEquals("plan.gnet:7", network.nodeOrigin(town).toString());
  }

  @Test
  void impossibleNumbersAreRefusedAndLeaveNoTrace() {
    assertRefused("cost is not a number", () -> pipe().cost(NaN).add());
    assertRefused("gain must be finite", () -> pipe().gain(POSITIVE_INFINITY).add());
    assertRefused("max is not a number", () -> pipe().max(NaN).add());
    assertRefused("min cannot be inf", () -> pipe().min(POSITIVE_INFINITY).add());
    assertRefused("min 5 is above max 4.5", () -> pipe().min(5).max(4.5).add());
    assertRefused("is above", () -> builder.range(town, 2, 1));
    assertFalse(builder.hasRange(town));
    assertEquals(0, pipe().add());
  }

  @Test
  void minAboveMaxByRoundingAloneFixesTheFlow() {
    int arc = pipe().min(0.1 + 0.2).max(0.3).add();
    Network network = builder.build();
    assertEquals(List.of(0.3, 0.3), List.of(network.min(arc), network.max(arc)));
  }

  @Test
  void builtNetworkCannotBeAddedTo() {
    builder.build();
    assertThrows(IllegalStateException.class, () -> builder.node("Sea"));
    assertThrows(IllegalStateException.class, () -> pipe().add());
  }

  @Test
  void changedCopyLeavesTheOriginalAndHasItsShape() {
    int arc = pipe().cost(2).max(9).add();
    Network network = builder.build();
    Network changed = network.withCost(arc, 3).withBounds(arc, 1, 4).withRange(town, 5, 6);
    assertEquals(List.of(3.0, 1.0, 1.0, 1.0, 4.0), numbers(changed, arc));
    assertEquals(List.of(5.0, 6.0), range(changed, town));
    assertEquals(List.of(2.0, 1.0, 1.0, 0.0, 9.0), numbers(network, arc));
    assertEquals(List.of(0.0, 0.0), range(network, town));
    assertTrue(changed.hasSameShape(network));
    assertRefused("is above", () -> network.withBounds(arc, 2, 1));
  }

  @Test
  void shapeIsNamesAndEnds() {
    pipe().cost(2).add();
    Network network = builder.build();
    assertTrue(network.hasSameShape(oneArc("Town", "pipe")));
    assertFalse(network.hasSameShape(oneArc("Town", "canal")));
    assertFalse(network.hasSameShape(oneArc("City", "pipe")));
  }

  private ArcBuilder pipe() {
    return builder.arc(lake, town).name("pipe");
  }

  private static Network oneArc(String head, String name) {
    NetworkBuilder other = new NetworkBuilder();
    other.arc(other.node("Lake"), other.node(head)).name(name).add();
    return other.build();
  }

  private static List<Double> numbers(Network network, int arc) {
    return List.of(
        network.cost(arc),
        network.gain(arc),
        network.draw(arc),
        network.min(arc),
        network.max(arc));
  }

  private static List<Double> range(Network network, int node) {
    return List.of(network.low(node), network.high(node));
  }

  private static void assertRefused(String words, Executable action) {
    String message = assertThrows(InvalidModelException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }
}
