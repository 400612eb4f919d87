package org.quasitree.model;

import java.util.Objects;

/**
 * Collects nodes and arcs into one {@link Network}. Both are numbered from 0 in the order in which
 * they are added, and both remember the place last given to {@link #at}.
 *
 * <p>A method that is given something no network may hold throws {@link InvalidModelException} and
 * changes nothing. A builder is for one thread.
 */
public final class NetworkBuilder {
  private final Nodes nodes = new Nodes();
  private final Arcs arcs = new Arcs();
  private final ArcNames arcNames = new ArcNames(nodes, arcs);
  private Sense sense = Sense.MINIMIZE;
  private Source source = Source.NONE;
  private int line;
  private boolean built;

  /** Starts an empty network that minimizes. */
  public NetworkBuilder() {}

  /** Says where the nodes, ranges and arcs that follow come from. Lines count from 1. */
  public NetworkBuilder at(Source where, int lineNumber) {
    source = where;
    line = lineNumber;
    return this;
  }

  /** Chooses between minimizing and maximizing. */
  public NetworkBuilder sense(Sense value) {
    sense = value;
    return this;
  }

  /** Returns the node with this name, first adding it with a balance of 0 if it is new. */
  public int node(String name) {
    checkOpen();
    String normalized = Checks.normalized(name);
    int node = nodes.find(normalized);
    if (node < 0) {
      checkRoom(nodes.count, "nodes");
      node = nodes.add(normalized);
      nodes.origins.set(node, source, line);
    }
    return node;
  }

  /** Returns the node with this name, or -1 if there is none yet. */
  public int findNode(String name) {
    return nodes.find(Checks.normalized(name));
  }

  /**
   * States the range of a node's balance, which is what arrives less what leaves. The current place
   * becomes the node's origin. A node's range can be stated once.
   *
   * @return the node
   */
  public int range(int node, double low, double high) {
    checkOpen();
    if (hasRange(node)) {
      throw new InvalidModelException(
          "node " + nodes.name[node] + " is given a range twice" + nodes.origins.firstAt(node));
    }
    nodes.low[node] = Checks.lowestBalance(low, high);
    nodes.high[node] = high + 0.0;
    nodes.stated.set(node);
    nodes.origins.set(node, source, line);
    return node;
  }

  /** States that exactly this much more leaves a node than arrives, and returns the node. */
  public int supply(int node, double amount) {
    return range(node, -Checks.finite("a supply", amount), -amount);
  }

  /** States that exactly this much more arrives at a node than leaves, and returns the node. */
  public int demand(int node, double amount) {
    return range(node, Checks.finite("a demand", amount), amount);
  }

  /** States that a node may have any balance, and returns the node. */
  public int free(int node) {
    return range(node, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Returns whether a node's range has been stated. */
  public boolean hasRange(int node) {
    return nodes.stated.get(Objects.checkIndex(node, nodes.count));
  }

  /** Starts an arc between two nodes, either of which may be {@link Network#OUTSIDE}. */
  public ArcBuilder arc(int tail, int head) {
    return new ArcBuilder(this, checkEnd(tail), checkEnd(head));
  }

  /** Returns how many nodes there are so far. */
  public int nodeCount() {
    return nodes.count;
  }

  /** Returns how many arcs there are so far. */
  public int arcCount() {
    return arcs.count;
  }

  /** Returns a node's name. */
  public String nodeName(int node) {
    return nodes.name[Objects.checkIndex(node, nodes.count)];
  }

  /** Returns where a node's range was stated, or else where it was first mentioned. */
  public Origin nodeOrigin(int node) {
    return nodes.origins.get(Objects.checkIndex(node, nodes.count));
  }

  /** Returns the network. It takes over the builder's storage, so nothing can be added later. */
  public Network build() {
    if (!built) {
      built = true;
      nodes.resize(nodes.count);
      arcs.resize(arcs.count);
    }
    return new Network(sense, nodes, arcs, arcNames);
  }

  int add(ArcBuilder arc) {
    checkOpen();
    checkRoom(arcs.count, "arcs");
    arcs.reserve();
    int k = arcs.count;
    arcs.tail[k] = arc.tail;
    arcs.head[k] = arc.head;
    arcs.cost[k] = Checks.finite("cost", arc.cost);
    arcs.gain[k] = Checks.finite("gain", arc.gain);
    arcs.draw[k] = Checks.finite("draw", arc.draw);
    arcs.min[k] = Checks.lower("min", arc.min, "max", arc.max);
    arcs.max[k] = arc.max + 0.0;
    arcs.origins.set(k, source, line);
    arcNames.declare(k, arc.name, arc.number);
    return arcs.count++;
  }

  private int checkEnd(int node) {
    return node == Network.OUTSIDE ? node : Objects.checkIndex(node, nodes.count);
  }

  private void checkOpen() {
    if (built) {
      throw new IllegalStateException("the network has been built");
    }
  }

  private static void checkRoom(int count, String what) {
    if (count >= Network.MAX_SIZE) {
      throw new InvalidModelException("the limit is 50 million " + what);
    }
  }
}
