package org.quasitree.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quasitree.solver.soak.Sketch.INF;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quasitree.model.Network;
import org.quasitree.solver.soak.Family;
import org.quasitree.solver.soak.Sketch;

class RangesTest {
  private static final double STEP = 1e-3;

  @Test
  void cheapLeakyRouteIsUsedUntilItIsAsDearAsTheOther() {
    Network network =
        Sketch.parse(
                """
                node n0 demand 30
                node n1 demand -inf .. 0
                arc n1 -> n0 cost 2 gain 0.5 max 100
                arc * -> n0 cost 10
                """)
            .build();
    Ranges ranges = ranges(Samples.optimum(network));
    assertEquals(List.of(-INF, 5.0), List.of(ranges.costLow(0), ranges.costHigh(0)));
    assertEquals(List.of(4.0, INF), List.of(ranges.costLow(1), ranges.costHigh(1)));
    assertEquals(List.of(0.0, 50.0), List.of(ranges.demandLow(0), ranges.demandHigh(0)));
    assertFalse(ranges.hasDemandRange(1));
  }

  @ParameterizedTest
  @EnumSource(names = {"ORDINARY", "WHOLE", "TIES"})
  void justInsideItsRangeACostKeepsTheFlowsAndADemandKeepsThePrice(Family family) {
    Samples.forEach(
        Optimal.class,
        family,
        100,
        10,
        (sketch, optimal) -> {
          Network network = optimal.network();
          Ranges ranges = ranges(optimal);
          for (int arc = 0; arc < network.arcCount(); arc++) {
            for (double end : new double[] {ranges.costLow(arc), ranges.costHigh(arc)}) {
              assertTrue(keepsFlows(optimal, arc, inside(network.cost(arc), end)), "arc " + arc);
            }
          }
          for (int node : fixedNodes(network)) {
            for (double end : new double[] {ranges.demandLow(node), ranges.demandHigh(node)}) {
              assertTrue(keepsPrice(optimal, node, inside(network.low(node), end)), "node " + node);
            }
          }
        });
  }

  @Test
  void justOutsideItsRangeTheyChangeUnlessTheOptimumIsDegenerate() {
    int[] tried = {0};
    Samples.forEach(
        Optimal.class,
        Family.ORDINARY,
        300,
        10,
        (sketch, optimal) -> {
          if (!isDegenerate(optimal)) {
            tried[0]++;
            checkOutside(optimal, ranges(optimal));
          }
        });
    assertTrue(tried[0] > 50, "only " + tried[0]);
  }

  @Test
  void rangesDoNotDependOnWhatTheEngineHasSolvedSince() {
    Optimal first = Samples.optimum(Samples.grid(5));
    Network network = first.network();
    List<Double> ofFirst = ends(first);
    Solver warm = new Solver().withStart(first.warmStart());
    int arc = IntStream.range(0, network.arcCount()).filter(a -> first.flow(a) > 0).max().orElse(0);
    Optimal second = (Optimal) warm.solve(network.withCost(arc, network.cost(arc) + 1000));
    List<Double> ofSecond = ends(second);
    assertNotEquals(ofFirst, ofSecond);
    assertEquals(ofFirst, ends(first));
    warm.solve(network.withCost(0, network.cost(0) + 7));
    assertEquals(ofSecond, ends(second));
  }

  private static List<Double> ends(Optimal optimal) {
    Ranges ranges = ranges(optimal);
    List<Double> ends = new ArrayList<>();
    for (int arc = 0; arc < optimal.network().arcCount(); arc++) {
      ends.addAll(List.of(ranges.costLow(arc), ranges.costHigh(arc)));
    }
    for (int node = 0; node < optimal.network().nodeCount(); node++) {
      ends.addAll(List.of(ranges.demandLow(node), ranges.demandHigh(node)));
    }
    return ends;
  }

  @Test
  void cancellingGivesNoRanges() {
    assertTrue(Ranges.of(Samples.optimum(Samples.grid(5)), Samples.cancellingAfter(0)).isEmpty());
  }

  private static void checkOutside(Optimal optimal, Ranges ranges) {
    Network network = optimal.network();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      for (double cost : outside(ranges.costLow(arc), ranges.costHigh(arc))) {
        assertFalse(keepsFlows(optimal, arc, cost), "arc " + arc + " at " + cost);
      }
    }
    for (int node : fixedNodes(network)) {
      for (double demand : outside(ranges.demandLow(node), ranges.demandHigh(node))) {
        assertFalse(keepsPrice(optimal, node, demand), "node " + node + " at " + demand);
      }
    }
  }

  private static Ranges ranges(Optimal optimal) {
    return Ranges.of(optimal, Monitor.NONE).orElseThrow();
  }

  private static double inside(double value, double end) {
    return Double.isFinite(end) ? end + STEP * (value - end) : value + Math.copySign(1e4, end);
  }

  private static List<Double> outside(double low, double high) {
    return List.of(low - STEP * (1 + Math.abs(low)), high + STEP * (1 + Math.abs(high))).stream()
        .filter(Double::isFinite)
        .toList();
  }

  private static boolean keepsFlows(Optimal optimal, int arc, double cost) {
    Network network = optimal.network();
    double change = (cost - network.cost(arc)) * optimal.flow(arc);
    return changesBy(optimal, network.withCost(arc, cost), change);
  }

  private static boolean keepsPrice(Optimal optimal, int node, double demand) {
    Network network = optimal.network();
    double change = (demand - network.low(node)) * optimal.price(node);
    return changesBy(optimal, network.withRange(node, demand, demand), change);
  }

  private static boolean changesBy(Optimal optimal, Network changed, double change) {
    double allowed = 1e-11 * (1 + Math.abs(optimal.objective()) + Math.abs(change));
    return new Solver().solve(changed) instanceof Optimal again
        && Math.abs(again.objective() - optimal.objective() - change) <= allowed;
  }

  private static int[] fixedNodes(Network network) {
    return IntStream.range(0, network.nodeCount())
        .filter(node -> network.low(node) == network.high(node))
        .toArray();
  }

  /**
   * With nothing degenerate, as many values lie strictly within their limits as there are nodes.
   */
  private static boolean isDegenerate(Optimal optimal) {
    Network network = optimal.network();
    int within = 0;
    for (int arc = 0; arc < network.arcCount(); arc++) {
      within += isWithin(optimal.flow(arc), network.min(arc), network.max(arc)) ? 1 : 0;
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      within += isWithin(optimal.balance(node), network.low(node), network.high(node)) ? 1 : 0;
    }
    return within != network.nodeCount();
  }

  private static boolean isWithin(double value, double low, double high) {
    return value > low + STEP && value < high - STEP;
  }
}
