package org.quasitree.model;

/** Whether the total cost is to be as small or as large as possible. */
public enum Sense {
  /** The least total cost is best. */
  MINIMIZE,
  /** The greatest total is best, so that an arc's cost reads as a profit. */
  MAXIMIZE
}
