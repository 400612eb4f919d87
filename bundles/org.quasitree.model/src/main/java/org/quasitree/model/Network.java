package org.quasitree.model;

import java.util.Arrays;
import java.util.Objects;

/**
 * An immutable generalized network, made by a {@link NetworkBuilder}. Nodes and arcs are numbers
 * from 0.
 *
 * <p>An arc carries a flow x between its min and its max. It takes draw·x from its tail, delivers
 * gain·x to its head, and costs cost·x. A node's balance, which is what arrives less what leaves,
 * must lie between its low and its high.
 */
public final class Network {
  /** The end of an arc that comes from outside the network, or leaves it. */
  public static final int OUTSIDE = -1;

  /** The most nodes, and the most arcs, that a network may have. */
  public static final int MAX_SIZE = 50_000_000;

  private final Sense sense;
  private final Nodes nodes;
  private final Arcs arcs;
  private final ArcNames arcNames;
  private final double[] cost;
  private final double[] min;
  private final double[] max;
  private final double[] low;
  private final double[] high;

  Network(Sense sense, Nodes nodes, Arcs arcs, ArcNames arcNames) {
    this.sense = sense;
    this.nodes = nodes;
    this.arcs = arcs;
    this.arcNames = arcNames;
    cost = arcs.cost;
    min = arcs.min;
    max = arcs.max;
    low = nodes.low;
    high = nodes.high;
  }

  private Network(
      Network shape, double[] cost, double[] min, double[] max, double[] low, double[] high) {
    sense = shape.sense;
    nodes = shape.nodes;
    arcs = shape.arcs;
    arcNames = shape.arcNames;
    this.cost = cost;
    this.min = min;
    this.max = max;
    this.low = low;
    this.high = high;
  }

  /** Returns whether the total cost is minimized or maximized. */
  public Sense sense() {
    return sense;
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return low.length;
  }

  /** Returns the number of arcs. */
  public int arcCount() {
    return cost.length;
  }

  /** Returns a node's name, which no other node has. */
  public String nodeName(int node) {
    return nodes.name[node];
  }

  /** Returns the node with this name, or -1. */
  public int findNode(String name) {
    return nodes.find(Checks.normalized(name));
  }

  /** Returns where a node's range was stated, or else where it was first mentioned. */
  public Origin nodeOrigin(int node) {
    return nodes.origins.get(node);
  }

  /** Returns the least balance that a node may have; a supply is negative. */
  public double low(int node) {
    return low[node];
  }

  /** Returns the greatest balance that a node may have. */
  public double high(int node) {
    return high[node];
  }

  /** Returns an arc's name, which no other arc has. */
  public String arcName(int arc) {
    return arcNames.get(Objects.checkIndex(arc, cost.length));
  }

  /** Returns whether an arc was given its name, and did not take it from its ends. */
  public boolean isNamed(int arc) {
    return arcNames.isDeclared(Objects.checkIndex(arc, cost.length));
  }

  /** Returns the arc with this name, or -1. */
  public int findArc(String name) {
    return arcNames.find(Checks.normalized(name));
  }

  /** Returns where an arc was stated. */
  public Origin arcOrigin(int arc) {
    return arcs.origins.get(arc);
  }

  /** Returns the node that an arc leaves, or {@link #OUTSIDE}. */
  public int tail(int arc) {
    return arcs.tail[arc];
  }

  /** Returns the node that an arc enters, or {@link #OUTSIDE}. */
  public int head(int arc) {
    return arcs.head[arc];
  }

  /** Returns the cost of one unit of flow on an arc. */
  public double cost(int arc) {
    return cost[arc];
  }

  /** Returns how much reaches an arc's head for each unit of flow. */
  public double gain(int arc) {
    return arcs.gain[arc];
  }

  /** Returns how much leaves an arc's tail for each unit of flow. */
  public double draw(int arc) {
    return arcs.draw[arc];
  }

  /** Returns an arc's least flow, which may be negative infinity. */
  public double min(int arc) {
    return min[arc];
  }

  /** Returns an arc's greatest flow, which may be infinity. */
  public double max(int arc) {
    return max[arc];
  }

  /** Returns a network that differs from this one in the cost of one arc. */
  public Network withCost(int arc, double value) {
    return new Network(this, with(cost, arc, Checks.finite("cost", value)), min, max, low, high);
  }

  /** Returns a network that differs from this one in the bounds of one arc. */
  public Network withBounds(int arc, double newMin, double newMax) {
    double least = Checks.lower("min", newMin, "max", newMax);
    return new Network(this, cost, with(min, arc, least), with(max, arc, newMax), low, high);
  }

  /** Returns a network that differs from this one in the range of one node. */
  public Network withRange(int node, double newLow, double newHigh) {
    double least = Checks.lowestBalance(newLow, newHigh);
    return new Network(this, cost, min, max, with(low, node, least), with(high, node, newHigh));
  }

  /**
   * Returns whether another network has the same nodes and arcs, with the same names and ends, in
   * the same order. If so, a node's or an arc's number means the same in both.
   */
  public boolean hasSameShape(Network other) {
    return arcs == other.arcs
        || Arrays.equals(arcs.tail, other.arcs.tail)
            && Arrays.equals(arcs.head, other.arcs.head)
            && Arrays.equals(nodes.name, other.nodes.name)
            && arcNames.declaresTheSame(other.arcNames);
  }

  private static double[] with(double[] values, int index, double value) {
    double[] copy = values.clone();
    copy[index] = value + 0.0;
    return copy;
  }
}
