package org.quasitree.solver.verify;

import org.quasitree.model.Network;
import org.quasitree.model.Terms;

/**
 * A price or a weight for each {@linkplain Rows row}, and what a unit of flow on each arc is worth
 * by them: its part in the weighted sum of the rows' activities.
 */
public final class Multipliers {
  private final Network network;
  private final double[] ofRows;
  private final boolean constrained;

  /**
   * For each arc, its worth in the constraints, and the sum and the largest of the terms' sizes.
   */
  private final double[] side;

  private final double[] sideTerms;
  private final double[] sideLargest;

  public Multipliers(Network network, double[] ofRows) {
    this.network = network;
    this.ofRows = ofRows;
    constrained = network.constraintCount() > 0;
    side = new double[constrained ? network.arcCount() : 0];
    sideTerms = new double[side.length];
    sideLargest = new double[side.length];
    for (int constraint = 0; constraint < network.constraintCount(); constraint++) {
      double multiplier = ofRows[network.nodeCount() + constraint];
      if (multiplier != 0) {
        addTerms(multiplier, network.terms(constraint));
      }
    }
  }

  private void addTerms(double multiplier, Terms terms) {
    for (int term = 0; term < terms.size(); term++) {
      int arc = terms.arc(term);
      double part = multiplier * terms.coefficient(term);
      side[arc] += part;
      sideTerms[arc] += Math.abs(part);
      sideLargest[arc] = Math.max(sideLargest[arc], Math.abs(part));
    }
  }

  public double worth(int arc) {
    return worth(arc, atHead(arc), atTail(arc));
  }

  double worth(int arc, double atHead, double atTail) {
    return constrained ? atHead - atTail + side[arc] : atHead - atTail;
  }

  /** Returns the sum of the sizes of the terms of an arc's worth. */
  public double terms(int arc) {
    return terms(arc, atHead(arc), atTail(arc));
  }

  double terms(int arc, double atHead, double atTail) {
    double atEnds = Math.abs(atHead) + Math.abs(atTail);
    return constrained ? atEnds + sideTerms[arc] : atEnds;
  }

  /** Returns the size of the largest term of an arc's worth. */
  public double largestTerm(int arc) {
    double atEnds = Math.max(Math.abs(atHead(arc)), Math.abs(atTail(arc)));
    return constrained ? Math.max(atEnds, sideLargest[arc]) : atEnds;
  }

  double atTail(int arc) {
    int tail = network.tail(arc);
    return tail == Network.OUTSIDE ? 0 : network.draw(arc) * ofRows[tail];
  }

  double atHead(int arc) {
    int head = network.head(arc);
    return head == Network.OUTSIDE ? 0 : network.gain(arc) * ofRows[head];
  }
}
