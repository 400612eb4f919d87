package org.quasitree.solver;

import org.quasitree.model.Network;

/** No answer passed verification, even after the solver rebuilt its basis and went on. */
public final class Failed extends Solution {
  private final String reason;

  Failed(Network network, Statistics statistics, String reason) {
    super(network, statistics);
    this.reason = reason;
  }

  /** Returns what the last answer got wrong, in words. */
  public String reason() {
    return reason;
  }
}
