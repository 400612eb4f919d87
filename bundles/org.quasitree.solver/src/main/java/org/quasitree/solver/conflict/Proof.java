package org.quasitree.solver.conflict;

import java.util.ArrayList;
import java.util.List;
import org.quasitree.model.Network;
import org.quasitree.solver.Limit;

/** Node weights, scaled so that the largest is ±1, and the limits of a network that they use. */
public final class Proof {
  private final Network network;
  private final double[] weights;
  private final boolean irreducible;
  private final Gap gap;
  private int size;
  private double norm;

  Proof(Network network, double[] unscaled, boolean irreducible) {
    this.network = network;
    this.irreducible = irreducible;
    double largest = Double.MIN_NORMAL;
    for (double weight : unscaled) {
      largest = Math.max(largest, Math.abs(weight));
    }
    weights = new double[unscaled.length];
    gap = new Gap(network);
    for (int node = 0; node < weights.length; node++) {
      weights[node] = unscaled[node] / largest + 0.0;
      gap.addNode(node, weights[node]);
      count(weights[node]);
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      double coefficient = coefficient(arc);
      gap.addEnd(arc, Gap.atTail(network, weights, arc), coefficient);
      gap.addEnd(arc, Gap.atHead(network, weights, arc), coefficient);
      count(coefficient);
    }
  }

  public int nodeCount() {
    return weights.length;
  }

  public double weight(int node) {
    return weights[node];
  }

  public double gap() {
    return gap.value();
  }

  public boolean isIrreducible() {
    return irreducible;
  }

  /** Returns the limits in use, each with the change that would close the gap. */
  public List<Limit> limits() {
    List<Limit> limits = new ArrayList<>(size);
    for (int node = 0; node < weights.length; node++) {
      if (weights[node] != 0) {
        double end = weights[node] > 0 ? network.low(node) : network.high(node);
        limits.add(new Limit(Limit.Kind.NODE, node, end, -gap() / weights[node]));
      }
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      double coefficient = coefficient(arc);
      if (coefficient > 0) {
        limits.add(new Limit(Limit.Kind.MAX, arc, network.max(arc), gap() / coefficient));
      } else if (coefficient < 0) {
        limits.add(new Limit(Limit.Kind.MIN, arc, network.min(arc), gap() / coefficient));
      }
    }
    return List.copyOf(limits);
  }

  boolean holds() {
    return gap.isPositive();
  }

  /** Returns the number of limits in use. */
  int size() {
    return size;
  }

  /** Returns the amount by which every limit can be relaxed at once before the gap closes. */
  double margin() {
    return gap() / norm;
  }

  private double coefficient(int arc) {
    return Gap.coefficient(Gap.atTail(network, weights, arc), Gap.atHead(network, weights, arc));
  }

  private void count(double multiplier) {
    size += multiplier == 0 ? 0 : 1;
    norm += Math.abs(multiplier);
  }
}
