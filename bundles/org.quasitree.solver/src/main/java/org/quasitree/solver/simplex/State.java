package org.quasitree.solver.simplex;

import org.quasitree.solver.ArcState;

/**
 * A column's part in the basis, as a byte. For a column at a bound it is also the sign of the only
 * way that its value can move.
 */
public final class State {
  public static final byte BASIC = 0;
  public static final byte LOWER = 1;
  public static final byte UPPER = -1;

  /** Not basic, and resting at 0, which lies strictly between its bounds. */
  public static final byte FREE = 2;

  private State() {}

  public static ArcState toPublic(byte state) {
    return switch (state) {
      case BASIC -> ArcState.BASIC;
      case LOWER -> ArcState.LOWER;
      case UPPER -> ArcState.UPPER;
      default -> ArcState.FREE;
    };
  }
}
