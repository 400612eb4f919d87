package org.quasitree.solver;

import org.quasitree.model.Network;

/** The time limit or the monitor ended the solve before there was an answer. */
public final class Stopped extends Solution {
  private final boolean timedOut;

  Stopped(Network network, Statistics statistics, boolean timedOut) {
    super(network, statistics);
    this.timedOut = timedOut;
  }

  /** Returns true if the time limit ended the solve, and false if the monitor cancelled it. */
  public boolean timedOut() {
    return timedOut;
  }
}
