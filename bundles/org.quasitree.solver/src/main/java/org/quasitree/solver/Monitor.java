package org.quasitree.solver;

/**
 * Follows a solve and can stop it. Both methods are called many times a second, on the thread that
 * asked for the solve, so they should be quick.
 */
public interface Monitor {
  /** Never cancels and shows nothing. */
  Monitor NONE = new Monitor() {};

  /** Returns whether the work should stop. */
  default boolean isCancelled() {
    return false;
  }

  /**
   * Reports that the work goes on.
   *
   * @param activity a few words for a person, such as "presolving"
   * @param pivots the pivots made so far
   */
  default void progress(String activity, long pivots) {}
}
