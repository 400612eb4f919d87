package org.quasitree.solver;

import java.util.Optional;
import org.quasitree.model.Network;
import org.quasitree.solver.ranging.ConstrainedRanging;
import org.quasitree.solver.ranging.CostRanging;
import org.quasitree.solver.ranging.DemandRanging;
import org.quasitree.solver.ranging.Intervals;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Factorization;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Watch;

/**
 * The values that one cost or one demand can take while the final basis stays optimal. Inside a
 * cost's range the flows stay optimal, and inside a demand's range the prices hold. In a degenerate
 * network they may hold further. The ends of a range may be infinite. Whole-number decisions are
 * held fixed.
 */
public final class Ranges {
  private final Intervals costs;

  /** Those of the nodes, and then those of the constraints. */
  private final Intervals demands;

  private final int nodes;

  private Ranges(Intervals costs, Intervals demands, int nodes) {
    this.nodes = nodes;
    this.costs = costs;
    this.demands = demands;
  }

  /** Returns the ranges of a solution, or nothing if the monitor cancels. */
  public static Optional<Ranges> of(Optimal solution, Monitor monitor) {
    Network network = solution.plan.solved;
    Watch watch = new Watch(monitor, Long.MAX_VALUE);
    try {
      watch.begin("finding ranges");
      if (network.constraintCount() > 0) {
        ConstrainedRanging ranging =
            new ConstrainedRanging(network, solution.plan.optimum.state(), watch);
        return Optional.of(new Ranges(ranging.costs(), ranging.limits(), network.nodeCount()));
      }
      Optional<Ranges> living = solution.plan.checkpoint.read(basis -> of(network, basis, watch));
      if (living.isPresent()) {
        return living;
      }
      Basis basis = basis(Problem.of(network), solution.plan.optimum.state().clone());
      return Optional.of(of(network, basis, watch));
    } catch (Watch.Stop cancelled) {
      return Optional.empty();
    }
  }

  private static Ranges of(Network network, Basis basis, Watch watch) {
    Intervals costs = CostRanging.of(network, basis, watch);
    return new Ranges(costs, DemandRanging.of(network, basis), network.nodeCount());
  }

  /** A column that is nonbasic at 0 stays there, although it may have bounds that are idle. */
  private static Basis basis(Problem problem, byte[] states) {
    for (int k = 0; k < states.length; k++) {
      if (states[k] == State.FREE) {
        problem.setLimits(k, problem.cost[k], Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      }
    }
    return Factorization.of(problem, states);
  }

  /** Returns the least cost of an arc at which the basis stays optimal. */
  public double costLow(int arc) {
    return costs.low(arc);
  }

  /** Returns the greatest cost of an arc at which the basis stays optimal. */
  public double costHigh(int arc) {
    return costs.high(arc);
  }

  /** Returns whether a node has a demand range, which is so if its balance is fixed. */
  public boolean hasDemandRange(int node) {
    return !Double.isNaN(demands.low(node));
  }

  /** Returns the least demand of a fixed node (a supply is negative), and NaN for any other. */
  public double demandLow(int node) {
    return demands.low(node);
  }

  /** Returns the greatest demand of a fixed node (a supply is negative), and NaN for any other. */
  public double demandHigh(int node) {
    return demands.high(node);
  }

  /**
   * Returns the least value of a constraint's limit at which its price holds. The limit is the one
   * that binds, or else the nearest.
   */
  public double limitLow(int constraint) {
    return demands.low(nodes + constraint);
  }

  /** Returns the greatest value of that limit at which the price holds. */
  public double limitHigh(int constraint) {
    return demands.high(nodes + constraint);
  }
}
