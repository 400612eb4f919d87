package org.quasitree.solver.primal;

import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Tolerances;

/**
 * Chooses the entering column: the best of the next block that holds any attractive one.
 *
 * <p>The columns that may enter are copied side by side, each already multiplied by the direction
 * in which it would move, so that pricing reads memory in order. A leaving column takes the place
 * of the one that entered.
 */
final class BlockPricing {
  private static final double BLOCK_PER_ROOT = 0.3;
  private static final int SMALLEST_BLOCK = 20;

  private final Basis basis;
  private final Problem problem;
  private final int[] column;
  private final int[] tail;
  private final int[] head;
  private final double[] tailEntry;
  private final double[] headEntry;
  private final double[] cost;
  private final byte[] direction;
  private final int block;
  private int count;
  private int cursor;
  private int chosen;
  private int priced;

  /** Whether a column has been set aside, and whether the basis has changed since. */
  private boolean anyRefused;

  private boolean refusalsAreOld;

  BlockPricing(Basis basis) {
    this.basis = basis;
    problem = basis.problem;
    int room = problem.columns - problem.nodes;
    column = new int[room];
    tail = new int[room];
    head = new int[room];
    tailEntry = new double[room];
    headEntry = new double[room];
    cost = new double[room];
    direction = new byte[room];
    block = Math.max(SMALLEST_BLOCK, (int) (BLOCK_PER_ROOT * Math.sqrt(room)));
  }

  /** Reads the columns that are not basic. */
  void reset() {
    count = 0;
    cursor = 0;
    anyRefused = false;
    for (int k = 0; k < problem.columns; k++) {
      if (basis.state[k] != State.BASIC && !problem.isFixed(k)) {
        load(count++, k, basis.state[k] == State.UPPER ? -1 : 1);
      }
    }
  }

  /** Looks for an attractive column, and says if there is one. */
  boolean select() {
    priced = 0;
    return sweep() || reconsider() && sweep();
  }

  int column() {
    return column[chosen];
  }

  /** Returns +1 if the chosen column is to grow, and −1 if it is to shrink. */
  int direction() {
    return direction[chosen];
  }

  /** Returns how many columns the last choice looked at. */
  int priced() {
    return priced;
  }

  /** Puts a column that has come to rest in the place of the chosen one. */
  void replace(int resting) {
    refusalsAreOld = anyRefused;
    if (!problem.isFixed(resting)) {
      load(chosen, resting, basis.state[resting]);
    } else if (chosen < --count) {
      load(chosen, column[count], direction[count]);
    }
  }

  /** Sets the chosen column aside until the basis has changed and nothing else is attractive. */
  void refuse() {
    load(chosen, column[chosen], 0);
    anyRefused = true;
  }

  private boolean sweep() {
    chosen = -1;
    for (int seen = 0; seen < count && chosen < 0; ) {
      int start = cursor < count ? cursor : 0;
      cursor = Math.min(count, start + block);
      priceBlock(start, cursor);
      seen += cursor - start;
      priced += cursor - start;
    }
    return chosen >= 0;
  }

  private void priceBlock(int start, int end) {
    double[] potential = basis.potential;
    double least = 0;
    for (int i = start; i < end; i++) {
      double atTail = tailEntry[i] * potential[tail[i]];
      double atHead = headEntry[i] * potential[head[i]];
      double slope = cost[i] - atTail - atHead;
      if (slope < least && slope < -Tolerances.OPTIMALITY * (Math.abs(atTail) + Math.abs(atHead))) {
        least = slope;
        chosen = i;
      }
    }
  }

  /** Brings back the refused columns, and turns free ones the way that pays. */
  private boolean reconsider() {
    boolean changed = false;
    for (int i = 0; i < count; i++) {
      int k = column[i];
      int wanted = basis.state[k];
      if (wanted == State.FREE) {
        wanted = problem.reducedCost(k, basis.potential) > 0 ? -1 : 1;
      }
      if (direction[i] != wanted && (direction[i] != 0 || refusalsAreOld)) {
        load(i, k, wanted);
        changed = true;
      }
    }
    anyRefused &= !refusalsAreOld;
    refusalsAreOld = false;
    return changed;
  }

  private void load(int place, int k, int sign) {
    column[place] = k;
    direction[place] = (byte) sign;
    tail[place] = problem.tail[k];
    head[place] = problem.head[k];
    tailEntry[place] = sign * problem.tailEntry[k];
    headEntry[place] = sign * problem.headEntry[k];
    cost[place] = sign * problem.cost[k];
  }
}
