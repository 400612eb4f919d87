package org.quasitree.solver;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Network;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.verify.Optimum;

/** The best flows, with the prices that prove them best. */
public final class Optimal extends Solution {
  private final Optimum optimum;
  private final @Nullable Basis basis;

  Optimal(Network network, Statistics statistics, Optimum optimum, @Nullable Basis basis) {
    super(network, statistics);
    this.optimum = optimum;
    this.basis = basis;
  }

  /** Returns the total cost. */
  public double objective() {
    return optimum.objective();
  }

  /** Returns an arc's flow. */
  public double flow(int arc) {
    return optimum.flow()[arc];
  }

  /** Returns cost + draw·price(tail) − gain·price(head), where outside has price 0. */
  public double reducedCost(int arc) {
    if (state(arc) == ArcState.BASIC) {
      return 0;
    }
    Network network = network();
    return network.cost(arc)
        + network.draw(arc) * priceAtEnd(network.tail(arc))
        - network.gain(arc) * priceAtEnd(network.head(arc));
  }

  /** Returns an arc's part in the final basis. */
  public ArcState state(int arc) {
    return State.toPublic(optimum.state()[Objects.checkIndex(arc, network().arcCount())]);
  }

  /** Returns what arrives at a node less what leaves it. */
  public double balance(int node) {
    return optimum.balance()[node];
  }

  /** Returns the rate at which the objective changes with demand at a node, in the final basis. */
  public double price(int node) {
    return optimum.price()[node];
  }

  /** Returns the final basis, from which a similar network is solved quickly. */
  public WarmStart warmStart() {
    return new WarmStart(network(), optimum.state(), basis);
  }

  /** The state of each arc and then of each node's slack. */
  byte[] columnStates() {
    return optimum.state();
  }

  private double priceAtEnd(int node) {
    return node == Network.OUTSIDE ? 0 : price(node);
  }
}
