package org.quasitree.solver.dual;

import java.util.Arrays;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Tolerances;

/**
 * Chooses the leaving column: the one with the most infeasibility for the size of its subtree.
 *
 * <p>Scores are kept only to a power of two, each with a queue of its nodes. A score that has
 * fallen is noticed when its node comes up.
 */
final class RowChoice {
  private static final int NONE = -1;
  private static final int LEVELS = 2048;
  private static final double FLOOR_SHARE = 1e-13;

  /** An imbalance at a node that is no more than this is taken for rounding. */
  final double floor;

  private final Basis basis;
  private final SubtreeSizes sizes;

  /** Rings of nodes; the ring of a level passes through the extra element root + level. */
  private final int[] next;

  private final int[] previous;
  private final short[] level;
  private final int[] changed;
  private final boolean[] isChanged;
  private int changedCount;
  private int highest;

  RowChoice(Basis basis, SubtreeSizes sizes) {
    this.basis = basis;
    this.sizes = sizes;
    next = new int[basis.root + LEVELS];
    Arrays.setAll(next, i -> i);
    previous = next.clone();
    level = new short[basis.root];
    changed = new int[basis.root];
    isChanged = new boolean[basis.root];
    double largest = 0;
    for (int node = basis.root - 1; node >= 0; node--) {
      largest = Math.max(largest, basis.violation(node) / Math.abs(basis.inverse[node]));
      touch(node);
    }
    floor = FLOOR_SHARE * largest;
  }

  /** Notes that a node's value or subtree has changed. */
  void touch(int node) {
    double value = basis.value[node];
    if ((value < basis.low[node] || value > basis.high[node]) && !isChanged[node]) {
      isChanged[node] = true;
      changed[changedCount++] = node;
    }
  }

  /** Returns how far a node's column may be outside its bounds and still count as inside. */
  double tolerance(int node) {
    return floor * Math.abs(basis.inverse[node])
        + Tolerances.EQUAL / 4 * Math.abs(basis.value[node]);
  }

  /** Returns the node whose column should leave, or −1 if the basis is feasible. */
  int choose() {
    for (int i = 0; i < changedCount; i++) {
      int node = changed[i];
      isChanged[node] = false;
      int now = levelOf(node);
      if (now > level[node]) {
        place(node, now);
      }
    }
    changedCount = 0;
    while (highest > 0) {
      int node = previous[basis.root + highest];
      if (node >= basis.root) {
        highest--;
      } else {
        int now = levelOf(node);
        if (now >= highest) {
          place(node, 0);
          return node;
        }
        place(node, now);
      }
    }
    return NONE;
  }

  /** Returns the exponent of a node's score, which is 0 if it is feasible. */
  private int levelOf(int node) {
    double violation = basis.violation(node);
    if (!(violation > tolerance(node))) {
      return 0;
    }
    double score = violation / (Math.abs(basis.inverse[node]) * sizes.of(node));
    return Math.max(1, Math.getExponent(score) + Double.MAX_EXPONENT);
  }

  private void place(int node, int newLevel) {
    next[previous[node]] = next[node];
    previous[next[node]] = previous[node];
    int anchor = newLevel == 0 ? node : basis.root + newLevel;
    int after = newLevel == 0 ? node : next[anchor];
    next[node] = after;
    previous[after] = node;
    previous[node] = anchor;
    next[anchor] = node;
    level[node] = (short) newLevel;
    highest = Math.max(highest, newLevel);
  }
}
