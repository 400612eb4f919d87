package org.quasitree.solver;

import java.util.Optional;
import org.quasitree.solver.ranging.CostRanging;
import org.quasitree.solver.ranging.DemandRanging;
import org.quasitree.solver.ranging.FinalBasis;
import org.quasitree.solver.ranging.Intervals;

/**
 * The values that one cost or one demand can take while the final basis stays optimal. Inside a
 * cost's range the flows stay optimal, and inside a demand's range the prices hold. In a degenerate
 * network they may hold further. The ends of a range may be infinite.
 */
public final class Ranges {
  private final Intervals costs;
  private final Intervals demands;

  private Ranges(Intervals costs, Intervals demands) {
    this.costs = costs;
    this.demands = demands;
  }

  /** Returns the ranges of a solution, or nothing if the monitor cancels. */
  public static Optional<Ranges> of(Optimal solution, Monitor monitor) {
    FinalBasis basis = new FinalBasis(solution, solution.columnStates());
    return new CostRanging(basis, monitor)
        .ranges()
        .map(costs -> new Ranges(costs, new DemandRanging(basis).ranges()));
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
}
