package org.quasitree.solver.presolve;

import java.util.Arrays;
import org.quasitree.solver.simplex.State;

/**
 * The pairs of columns that were merged in series, so that each can be given its state again. If
 * the merged column is basic, both are. If it is at a bound, the one that set that bound rests
 * there and the other is basic.
 */
final class Merges {
  static final int OTHER_SETS_LOWER = 1;
  static final int OTHER_SETS_UPPER = 2;

  /** The other column shrinks as the kept one grows. */
  static final int OPPOSED = 4;

  private int[] records = new int[48];
  private int size;

  void add(int kept, int other, int flags) {
    if (size == records.length) {
      records = Arrays.copyOf(records, 2 * size);
    }
    records[size++] = kept;
    records[size++] = other;
    records[size++] = flags;
  }

  void undo(byte[] state) {
    for (int i = size - 3; i >= 0; i -= 3) {
      byte merged = state[records[i]];
      int flags = records[i + 2];
      if (merged == State.LOWER && (flags & OTHER_SETS_LOWER) != 0
          || merged == State.UPPER && (flags & OTHER_SETS_UPPER) != 0) {
        state[records[i]] = State.BASIC;
        state[records[i + 1]] = (byte) ((flags & OPPOSED) != 0 ? -merged : merged);
      } else {
        state[records[i + 1]] = State.BASIC;
      }
    }
  }
}
