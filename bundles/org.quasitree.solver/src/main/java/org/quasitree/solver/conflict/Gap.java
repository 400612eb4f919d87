package org.quasitree.solver.conflict;

import org.quasitree.model.Network;

/**
 * A running sum of the least weighted balances that nodes require, less the greatest that arcs
 * allow. Weights for which it ends above zero prove that no flows meet those limits.
 */
final class Gap {
  /** A sum below this share of its largest term counts as zero. */
  static final double ZERO = 1e-9;

  private final Network network;
  private double sum;
  private double largest;

  Gap(Network network) {
    this.network = network;
  }

  /** Returns what a unit of flow adds to the weighted balances, given its two ends' parts. */
  static double coefficient(double atTail, double atHead) {
    double both = atTail + atHead;
    return Math.abs(both) < ZERO * Math.max(Math.abs(atTail), Math.abs(atHead)) ? 0 : both;
  }

  static double atTail(Network network, double[] weights, int arc) {
    int tail = network.tail(arc);
    return tail == Network.OUTSIDE ? 0 : -network.draw(arc) * weights[tail];
  }

  static double atHead(Network network, double[] weights, int arc) {
    int head = network.head(arc);
    return head == Network.OUTSIDE ? 0 : network.gain(arc) * weights[head];
  }

  void addNode(int node, double weight) {
    if (weight != 0) {
      add(weight, weight > 0 ? network.low(node) : network.high(node));
    }
  }

  /** Adds one end's part of an arc's coefficient, at the bound that the whole of it chooses. */
  void addEnd(int arc, double part, double coefficient) {
    if (part != 0 && coefficient != 0) {
      add(-part, coefficient > 0 ? network.max(arc) : network.min(arc));
    }
  }

  double value() {
    return sum;
  }

  boolean isPositive() {
    return sum > ZERO * largest;
  }

  private void add(double weight, double bound) {
    sum += weight * bound;
    largest = Math.max(largest, Math.abs(weight * bound));
  }
}
