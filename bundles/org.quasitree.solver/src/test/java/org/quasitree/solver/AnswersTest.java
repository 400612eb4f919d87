package org.quasitree.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quasitree.model.Network;
import org.quasitree.solver.soak.Family;
import org.quasitree.solver.soak.Sketch;
import org.quasitree.solver.soak.Way;

class AnswersTest {
  private static final double NUDGE = 1e-5;

  @ParameterizedTest
  @EnumSource(names = {"ORDINARY", "WHOLE", "TIES"})
  void everyWayAgreesWithAnLpLibrary(Family family) {
    Set<Class<?>> statuses = new HashSet<>();
    Samples.forEach(
        family,
        150,
        8,
        sketch -> {
          Oracle expected = Oracle.of(sketch.build());
          statuses.add(expected.status());
          for (Way way : Way.values()) {
            Solution solution = way.solve(sketch, Monitor.NONE);
            assertEquals(expected.status(), solution.getClass(), way.name());
            if (solution instanceof Optimal optimal) {
              double allowed = 1e-8 * Math.max(1, Math.abs(expected.objective()));
              assertEquals(expected.objective(), optimal.objective(), allowed, way.name());
            }
          }
        });
    assertEquals(Set.of(Optimal.class, Infeasible.class, Unbounded.class), statuses);
  }

  @ParameterizedTest
  @EnumSource
  void everyProofHoldsInExactArithmetic(Family family) {
    Samples.forEach(family, 60, 12, AnswersTest::checkEveryWay);
  }

  /** At a kink the rates to the left and to the right differ, and the price lies between them. */
  @Test
  void priceIsTheRateAtWhichTheObjectiveChangesWithDemand() {
    Samples.forEach(
        Optimal.class,
        Family.ORDINARY,
        100,
        10,
        (sketch, optimal) -> {
          for (int node = 0; node < sketch.nodes().size(); node++) {
            double left = rate(optimal, node, -NUDGE);
            double right = rate(optimal, node, NUDGE);
            if (Double.isFinite(left + right)) {
              double allowed = Math.abs(right - left) / 2 + 1e-3;
              assertEquals((left + right) / 2, optimal.price(node), allowed, "node " + node);
            }
          }
        });
  }

  private static void checkEveryWay(Sketch sketch) {
    for (Way way : Way.values()) {
      way.check(sketch, Monitor.NONE);
    }
  }

  private static double rate(Optimal optimal, int node, double change) {
    Network network = optimal.network();
    Network changed =
        network.withRange(node, network.low(node) + change, network.high(node) + change);
    return new Solver().solve(changed) instanceof Optimal again
        ? (again.objective() - optimal.objective()) / change
        : Double.NaN;
  }
}
