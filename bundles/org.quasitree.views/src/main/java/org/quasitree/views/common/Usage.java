package org.quasitree.views.common;

import org.quasitree.model.Network;
import org.quasitree.solver.Optimal;

/** How much of an arc a solution uses. */
public enum Usage {
  IDLE("idle"),
  IN_USE("in use"),
  AT_MIN("at min"),
  FULL("full"),
  FIXED("fixed");

  private final String words;

  Usage(String words) {
    this.words = words;
  }

  public static Usage of(Optimal solution, int arc) {
    Network network = solution.network();
    double flow = solution.flow(arc);
    if (Numbers.change(0, flow) == 0) {
      return IDLE;
    }
    if (network.min(arc) == network.max(arc)) {
      return FIXED;
    }
    if (Numbers.change(network.max(arc), flow) == 0) {
      return FULL;
    }
    return Numbers.change(network.min(arc), flow) == 0 ? AT_MIN : IN_USE;
  }

  public String words() {
    return words;
  }
}
