package org.quasitree.run.explain;

import org.quasitree.model.Network;
import org.quasitree.model.Origin;

/**
 * One of the amounts that together would make a model feasible.
 *
 * @param network the infeasible network
 * @param node where the amount is missing
 * @param amount what must be brought in from outside; negative if it must be taken away
 */
public record Shortfall(Network network, int node, double amount) {
  /** Returns the node's name. */
  public String name() {
    return network.nodeName(node);
  }

  /** Returns the node's line. */
  public Origin origin() {
    return network.nodeOrigin(node);
  }

  /** Returns the shortfall in words, such as "Town[3] lacks 12.5". */
  public String sentence() {
    String size = Amounts.of(Math.abs(amount));
    return name() + (amount > 0 ? " lacks " + size : " has " + size + " too much");
  }
}
