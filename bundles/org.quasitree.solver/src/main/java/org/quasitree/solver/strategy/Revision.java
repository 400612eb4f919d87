package org.quasitree.solver.strategy;

import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Network;
import org.quasitree.model.Sense;
import org.quasitree.solver.simplex.BasicSolution;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.TopDown;

/**
 * Carries a basis over to a network that differs only in costs, bounds and ranges. The quasi-trees
 * stay as they are, and only the values or the potentials that can have changed are computed.
 */
public final class Revision {
  private final Basis basis;
  private final Problem problem;
  private boolean valuesChanged;
  private boolean potentialsChanged;

  private Revision(Basis old) {
    problem = new Problem(old.problem);
    basis = new Basis(old, problem);
  }

  /**
   * Returns a new basis for a network with the same shape as the one that was solved, or null if a
   * gain, a draw or the sense differs.
   */
  public static @Nullable Basis of(Network solved, Basis old, Network network) {
    if (solved.sense() != network.sense()) {
      return null;
    }
    Revision revision = new Revision(old);
    double sign = network.sense() == Sense.MAXIMIZE ? -1 : 1;
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (network.gain(arc) != solved.gain(arc) || network.draw(arc) != solved.draw(arc)) {
        return null;
      }
      revision.compare(arc, sign * network.cost(arc), network.min(arc), network.max(arc));
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      revision.compare(network.arcCount() + node, 0, network.low(node), network.high(node));
    }
    return revision.recomputed();
  }

  private void compare(int k, double cost, double lower, double upper) {
    if (cost != problem.cost[k] || lower != problem.lower[k] || upper != problem.upper[k]) {
      change(k, cost, lower, upper);
    }
  }

  private void change(int k, double cost, double lower, double upper) {
    boolean wasFixed = problem.isFixed(k);
    boolean basic = basis.state[k] == State.BASIC;
    valuesChanged |= lower != problem.lower[k] || upper != problem.upper[k];
    potentialsChanged |= basic && cost != problem.cost[k];
    problem.setLimits(k, cost, lower, upper);
    if (basic) {
      basis.relink(basis.column[problem.tail[k]] == k ? problem.tail[k] : problem.head[k]);
      return;
    }
    if (wasFixed) {
      basis.state[k] = problem.reducedCost(k, basis.potential) < 0 ? State.UPPER : State.LOWER;
    }
    if (!problem.canRest(k, basis.state[k])) {
      basis.state[k] = problem.restingState(k);
    }
  }

  private Basis recomputed() {
    if (valuesChanged) {
      BasicSolution.compute(basis);
    } else if (potentialsChanged) {
      BasicSolution.potentials(basis, TopDown.order(basis));
    }
    return basis;
  }
}
