package org.quasitree.solver.soak;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.quasitree.model.Network;
import org.quasitree.model.Sense;
import org.quasitree.solver.Method;
import org.quasitree.solver.Monitor;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Plans;
import org.quasitree.solver.Solution;
import org.quasitree.solver.Solver;
import org.quasitree.solver.soak.Sketch.Arc;
import org.quasitree.solver.soak.Sketch.Node;
import org.quasitree.solver.strategy.Recipe;

/** Every way in which a network can come to be solved. */
public enum Way {
  AUTOMATIC,
  LINKED,
  THREAD,
  DUAL,
  FLAT_DUAL,
  ESTIMATED_DUAL,
  PRIMAL_DUAL,
  RACE,
  PRESOLVED_DUAL,
  PRESOLVED_ESTIMATE,
  PRESOLVED_PRIMAL,
  /** From the basis of the same network with other costs. */
  WARM_COSTS,
  /** From the basis of the same network with other bounds and ranges. */
  WARM_LIMITS,
  /** Through a chain of networks that each differ from the last in a few numbers. */
  WARM_CHAIN,
  /** From the basis of a network with other arcs and other gains. */
  WARM_SHAPE,
  /** The same, by the primal method. */
  WARM_PRIMAL,
  /** By the last resort alone, from no basis at all. */
  PRECISE;

  /** A model that takes this long has hung. */
  private static final Solver SOLVER = new Solver().withTimeLimit(Duration.ofSeconds(60));

  public Solution solve(Sketch sketch, Monitor monitor) {
    SplittableRandom random = new SplittableRandom(sketch.nodes().size());
    Solver solver =
        switch (this) {
          case LINKED -> SOLVER.withMethod(Method.PRIMAL_LINKED);
          case THREAD -> SOLVER.withMethod(Method.PRIMAL_THREAD);
          case WARM_COSTS -> after(otherCosts(sketch, random));
          case WARM_LIMITS -> after(otherLimits(sketch, random));
          case WARM_CHAIN -> afterChain(sketch.build(), random);
          case WARM_SHAPE -> after(otherShape(sketch, random));
          case WARM_PRIMAL -> after(otherShape(sketch, random)).withMethod(Method.PRIMAL_THREAD);
          default -> SOLVER;
        };
    Solver watched = solver.withMonitor(monitor);
    return switch (this) {
      case DUAL,
          FLAT_DUAL,
          ESTIMATED_DUAL,
          PRIMAL_DUAL,
          RACE,
          PRESOLVED_DUAL,
          PRESOLVED_ESTIMATE,
          PRESOLVED_PRIMAL ->
          Plans.solve(watched, sketch.build(), Recipe.valueOf(name()));
      case PRECISE -> Plans.solvePrecisely(sketch.build());
      default -> watched.solve(sketch.build());
    };
  }

  /** Solves, and checks the answer and its explanation. */
  public Solution check(Sketch sketch, Monitor monitor) {
    Solution solution = solve(sketch, monitor);
    Proofs.check(solution);
    if (this == AUTOMATIC || this == LINKED) {
      Explanations.check(sketch, solution);
    }
    return solution;
  }

  private static Solver after(Sketch earlier) {
    return SOLVER.solve(earlier.build()) instanceof Optimal optimal
        ? SOLVER.withStart(optimal.warmStart())
        : SOLVER;
  }

  private static Solver afterChain(Network last, SplittableRandom random) {
    List<Network> chain = new ArrayList<>(List.of(last));
    while (chain.size() < 4 && last.arcCount() > 0) {
      Network network = chain.get(0);
      int arc = random.nextInt(network.arcCount());
      int node = network.head(arc);
      network = network.withCost(arc, network.cost(arc) * random.nextInt(3) + 1);
      network =
          node == Network.OUTSIDE
              ? network
              : network.withRange(node, network.low(node) - 10, network.high(node) + 3);
      arc = random.nextInt(network.arcCount());
      chain.add(0, network.withBounds(arc, network.min(arc) - 1, network.max(arc) + 9));
    }
    Solver solver = SOLVER;
    for (Network network : chain.subList(0, chain.size() - 1)) {
      solver =
          solver.solve(network) instanceof Optimal optimal
              ? SOLVER.withStart(optimal.warmStart())
              : solver;
    }
    return solver;
  }

  private static Sketch otherCosts(Sketch sketch, SplittableRandom random) {
    return sketch.mapArcs(
        arc -> random.nextInt(4) > 0 ? arc : arc.withCost(arc.cost() * random.nextInt(3) + 1));
  }

  private static Sketch otherLimits(Sketch sketch, SplittableRandom random) {
    List<Node> nodes = new ArrayList<>(sketch.nodes());
    nodes.replaceAll(node -> random.nextInt(3) > 0 ? node : new Node(node.low() - 10, Sketch.INF));
    return sketch
        .withNodes(nodes)
        .mapConstraints(
            row -> random.nextBoolean() ? row : row.withRange(row.low() - 5, row.high() + 50))
        .mapArcs(arc -> random.nextInt(4) > 0 ? arc : arc.withBounds(arc.min() - 1, arc.max() + 9));
  }

  /**
   * Has an optimum unless constraints forbid it: all flows are bounded, and any node can get help.
   */
  private static Sketch otherShape(Sketch sketch, SplittableRandom random) {
    List<Arc> arcs = new ArrayList<>();
    for (Arc arc : sketch.arcs()) {
      double min = Double.isFinite(arc.min()) ? arc.min() : Math.min(arc.max(), 0) - 100;
      Arc boxed = arc.withBounds(min, Double.isFinite(arc.max()) ? arc.max() : min + 200);
      if (random.nextInt(5) > 0) {
        arcs.add(random.nextInt(5) > 0 ? boxed : boxed.withFactors(0.9, 1));
      }
    }
    double cost = sketch.sense() == Sense.MINIMIZE ? 1000 : -1000;
    for (int node = 0; node < sketch.nodes().size(); node++) {
      arcs.add(new Arc(-2 * node - 1, Network.OUTSIDE, node, cost, 1, 1, 0, Sketch.INF));
      arcs.add(new Arc(-2 * node - 2, node, Network.OUTSIDE, cost, 1, 1, 0, Sketch.INF));
    }
    return sketch
        .withArcs(arcs)
        .mapConstraints(
            row -> random.nextInt(3) > 0 ? row : row.withRange(-Sketch.INF, Sketch.INF));
  }
}
