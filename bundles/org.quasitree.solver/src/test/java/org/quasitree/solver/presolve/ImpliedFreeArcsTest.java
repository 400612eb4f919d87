package org.quasitree.solver.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.solver.Monitor;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Factorization;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.Watch;
import org.quasitree.solver.strategy.Engines;

class ImpliedFreeArcsTest {
  private static final int NODES = 60;

  private final Watch watch = new Watch(Monitor.NONE, Long.MAX_VALUE);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void aTreeOfOnlyWaysInBecomesItsTop(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    NetworkBuilder builder = markets(random);
    builder.arc(Network.OUTSIDE, 0).cost(5).max(900).add();
    for (int node = 1; node < NODES; node++) {
      builder.arc(random.nextInt(node), node).cost(1).gain(random.nextDouble(0.8, 1.2)).add();
    }
    assertEquals(1, nodesLeftOnTheWayToAnOptimalBasis(builder.build()));
  }

  @Test
  void aRingIsCutWhereItCloses() {
    NetworkBuilder builder = markets(new SplittableRandom(1));
    for (int node = 0; node < NODES; node++) {
      builder.arc(node, (node + 1) % NODES).cost(1).gain(1.01).add();
    }
    assertEquals(1, nodesLeftOnTheWayToAnOptimalBasis(builder.build()));
  }

  @Test
  void anArcWhoseNodeCanDoWithoutItStays() {
    NetworkBuilder builder = markets(new SplittableRandom(1));
    builder.arc(Network.OUTSIDE, 0).cost(5).max(900).add();
    for (int node = 1; node < NODES; node++) {
      builder.arc(0, node).cost(1).gain(0.9).add();
      builder.arc(Network.OUTSIDE, node).cost(node).max(20).add();
    }
    assertEquals(NODES, nodesLeftOnTheWayToAnOptimalBasis(builder.build()));
  }

  /** Each node has a small demand, and three buyers. */
  private static NetworkBuilder markets(SplittableRandom random) {
    NetworkBuilder builder = new NetworkBuilder();
    for (int node = 0; node < NODES; node++) {
      builder.supply(builder.node("n" + node), -random.nextInt(4));
      for (int buyer = 0; buyer < 3; buyer++) {
        builder.arc(node, Network.OUTSIDE).cost(-random.nextDouble(10, 200)).max(10).add();
      }
    }
    return builder;
  }

  private int nodesLeftOnTheWayToAnOptimalBasis(Network network) {
    Presolved presolved = new Presolved(Problem.of(network), false, watch);
    byte[] states = presolved.originalStates(Engines.solve(presolved.problem, watch).basis());
    Basis basis = Factorization.of(Problem.of(network), states);
    assertTrue(basis.isPrimalFeasible() && basis.isDualFeasible());
    return presolved.problem.nodes;
  }
}
