package org.quasitree.solver;

/** What a solve took. */
public final class Statistics {
  private final long pivots;
  private final double seconds;

  Statistics(long pivots, double seconds) {
    this.pivots = pivots;
    this.seconds = seconds;
  }

  /** Returns the number of simplex pivots that led to the answer. */
  public long pivots() {
    return pivots;
  }

  /** Returns the time from the network to the verified answer, presolve included. */
  public double seconds() {
    return seconds;
  }
}
