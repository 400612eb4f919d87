package org.quasitree.solver.simplex;

/**
 * What the predecessors cannot do: walk down a tree. A pivot calls {@link #detach}, reverses the
 * predecessors, and then calls {@link #walk} and {@link #attach}.
 */
public interface Traversal {
  /** Starts again from the basis, given its nodes in {@link TopDown} order. */
  void reset(int[] order);

  /** Takes out a node's basic column, which leaves the node's tree on its own. */
  void detach(int node);

  /**
   * Lists the detached tree in pre-order from its new top, and returns its size.
   *
   * @param nodes has room for every node and the root
   */
  int walk(int top, int[] nodes);

  /** Puts in the column between the detached tree's top and that node's predecessor. */
  void attach(int top);
}
