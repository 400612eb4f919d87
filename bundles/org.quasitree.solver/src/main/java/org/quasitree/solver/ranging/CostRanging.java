package org.quasitree.solver.ranging;

import org.quasitree.model.Network;
import org.quasitree.model.Sense;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.ColumnPath;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.TopDown;
import org.quasitree.solver.simplex.Watch;

/**
 * The range of each arc's cost. The basis is optimal while no column lowers the cost by moving off
 * its bound. A basic column that would change at rate r along with it adds r·t to that slope when
 * its own cost rises by t, so one walk along each non-basic column's path finds every limit.
 */
public final class CostRanging {
  private final Basis basis;
  private final Problem problem;
  private final ColumnPath path;

  /** The rises in the cost of each node's basic column that keep the basis optimal. */
  private final Intervals basic;

  private CostRanging(Basis basis) {
    this.basis = basis;
    problem = basis.problem;
    basic = new Intervals(basis.root);
    path = new ColumnPath(basis, TopDown.ranks(basis));
  }

  /** Returns each arc's range, given an optimal basis of the network as it is written. */
  public static Intervals of(Network network, Basis basis, Watch watch) {
    return new CostRanging(basis).ranges(network, watch);
  }

  private Intervals ranges(Network network, Watch watch) {
    Intervals costs = new Intervals(network.arcCount());
    int sense = network.sense() == Sense.MINIMIZE ? 1 : -1;
    for (int k = 0; k < problem.columns; k++) {
      for (int direction = -1; direction <= 1; direction += 2) {
        boolean free = basis.state[k] == State.FREE;
        if ((free || basis.state[k] == direction) && !problem.isFixed(k)) {
          double slope = direction * problem.reducedCost(k, basis.potential);
          double room = free ? 0 : Math.max(0, slope);
          limitPath(k, direction, room);
          watch.spend(1 + path.length);
          if (k < network.arcCount()) {
            costs.requireAtMost(k, -sense * direction, room);
          }
        }
      }
    }
    for (int node = 0; node < basis.root; node++) {
      if (basis.column[node] < network.arcCount()) {
        costs.requireWithin(basis.column[node], sense, basic, node);
      }
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      costs.shift(arc, network.cost(arc));
    }
    return costs;
  }

  private void limitPath(int column, int direction, double room) {
    path.trace(column, direction);
    for (int i = 0; i < path.length; i++) {
      basic.requireAtMost(path.node[i], -path.rate[i], room);
    }
  }
}
