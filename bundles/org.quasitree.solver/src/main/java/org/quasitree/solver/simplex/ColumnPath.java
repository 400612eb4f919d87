package org.quasitree.solver.simplex;

/**
 * An entering column in terms of the basis: the basic columns that must change to keep every node
 * balanced, and their rates. They lie on the paths from the column's two ends, up to where those
 * meet or else round the cycles above them.
 *
 * <p>A rate is a product of factors, and so is accurate however small. Only where the two paths
 * join can digits cancel; a sum that cancels to rounding is 0, which is what keeps singular cycles
 * out of the basis.
 */
public final class ColumnPath {
  /** The side of a node that lies above the column's tail. */
  public static final byte TAIL = 1;

  public static final byte HEAD = 2;
  public static final byte BOTH = TAIL | HEAD;

  /** The first {@code length} entries of these describe the path. */
  public final int[] node;

  public final double[] rate;
  public final byte[] side;
  public int length;

  private final Basis basis;
  private final int[] rank;

  /**
   * Makes the work space for a basis.
   *
   * @param rank kept by the caller so that, off the cycles, it is greater for a parent than for its
   *     children
   */
  public ColumnPath(Basis basis, int[] rank) {
    this.basis = basis;
    this.rank = rank;
    node = new int[basis.root];
    rate = new double[basis.root];
    side = new byte[basis.root];
  }

  /** Finds the rates for a column that moves one unit in the direction +1 or −1. */
  public void trace(int column, int direction) {
    Problem problem = basis.problem;
    boolean[] onCycle = basis.onCycle;
    int tail = problem.tail[column];
    int head = problem.head[column];
    double tailNeed = -direction * problem.tailEntry[column];
    double headNeed = -direction * problem.headEntry[column];
    length = 0;
    while (tail != head && !(onCycle[tail] && onCycle[head])) {
      if (onCycle[head] || !onCycle[tail] && rank[tail] < rank[head]) {
        tailNeed = add(tail, tailNeed, TAIL);
        tail = basis.predecessor[tail];
      } else {
        headNeed = add(head, headNeed, HEAD);
        head = basis.predecessor[head];
      }
    }
    if (tail == head) {
      climb(tail, sum(tailNeed, headNeed), BOTH);
    } else {
      goRoundCycles(tail, tailNeed, head, headNeed);
    }
  }

  /** Moves the basic values by so many units of the entering column. */
  public void apply(double step) {
    double[] value = basis.value;
    for (int i = 0; i < length; i++) {
      value[node[i]] += step * rate[i];
    }
  }

  /** Returns the end of the column that lies in the tree below this entry of the path. */
  public int endBelow(int entry, int column) {
    return side[entry] == HEAD ? basis.problem.head[column] : basis.problem.tail[column];
  }

  private double add(int at, double need, byte onSide) {
    node[length] = at;
    rate[length] = need * basis.inverse[at];
    side[length++] = onSide;
    return need * basis.factor[at];
  }

  private void climb(int start, double startNeed, byte onSide) {
    if (startNeed == 0) {
      return;
    }
    int at = start;
    double need = startNeed;
    for (; !basis.onCycle[at]; at = basis.predecessor[at]) {
      need = add(at, need, onSide);
    }
    if (at != basis.root) {
      int entry = at;
      need /= 1 - basis.cycleGain(entry);
      do {
        need = add(at, need, onSide);
        at = basis.predecessor[at];
      } while (at != entry);
    }
  }

  private void goRoundCycles(int tail, double tailNeed, int head, double headNeed) {
    double toHead = 1;
    int at = tail;
    do {
      toHead *= basis.factor[at];
      at = basis.predecessor[at];
    } while (at != tail && at != head);
    if (at == tail) {
      climb(tail, tailNeed, TAIL);
      climb(head, headNeed, HEAD);
      return;
    }
    // Both ends lie on one cycle, which they cut into two stretches.
    double toTail = 1;
    for (; at != tail; at = basis.predecessor[at]) {
      toTail *= basis.factor[at];
    }
    double loss = 1 - toHead * toTail;
    double fromTail = sum(tailNeed, headNeed * toTail) / loss;
    double fromHead = sum(headNeed, tailNeed * toHead) / loss;
    // If the column and one stretch make a cycle of gain 1, that stretch carries it alone.
    addStretch(tail, head, fromTail != 0 && fromHead == 0 ? tailNeed : fromTail);
    addStretch(head, tail, fromTail == 0 ? headNeed : fromHead);
  }

  private void addStretch(int from, int to, double startNeed) {
    double need = startNeed;
    for (int at = from; at != to && need != 0; at = basis.predecessor[at]) {
      need = add(at, need, BOTH);
    }
  }

  private static double sum(double one, double other) {
    double sum = one + other;
    return Math.abs(sum) <= Tolerances.SINGULAR * Math.abs(one) ? 0 : sum;
  }
}
