package org.quasitree.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.quasitree.model.Network;
import org.quasitree.model.Sense;

/** A network as a dense LP, solved by a library that shares nothing with Quasitree. */
final class LinearProgram {
  private LinearProgram() {}

  /** Returns the optimum, or nothing if the network is infeasible. */
  static OptionalDouble optimum(Network network) {
    int arcs = network.arcCount();
    double[] costs = new double[arcs];
    double[][] balances = new double[network.nodeCount()][arcs];
    List<LinearConstraint> rows = new ArrayList<>();
    for (int arc = 0; arc < arcs; arc++) {
      costs[arc] = network.cost(arc);
      if (network.tail(arc) != Network.OUTSIDE) {
        balances[network.tail(arc)][arc] -= network.draw(arc);
      }
      if (network.head(arc) != Network.OUTSIDE) {
        balances[network.head(arc)][arc] += network.gain(arc);
      }
      double[] flow = new double[arcs];
      flow[arc] = 1;
      keepWithin(rows, flow, network.min(arc), network.max(arc));
    }
    for (int node = 0; node < balances.length; node++) {
      keepWithin(rows, balances[node], network.low(node), network.high(node));
    }
    try {
      return OptionalDouble.of(
          new SimplexSolver()
              .optimize(
                  new LinearObjectiveFunction(costs, 0),
                  new LinearConstraintSet(rows),
                  network.sense() == Sense.MINIMIZE ? GoalType.MINIMIZE : GoalType.MAXIMIZE,
                  PivotSelectionRule.BLAND)
              .getValue());
    } catch (NoFeasibleSolutionException e) {
      return OptionalDouble.empty();
    }
  }

  private static void keepWithin(
      List<LinearConstraint> rows, double[] row, double low, double high) {
    if (Double.isFinite(low)) {
      rows.add(new LinearConstraint(row, Relationship.GEQ, low));
    }
    if (Double.isFinite(high)) {
      rows.add(new LinearConstraint(row, Relationship.LEQ, high));
    }
  }
}
