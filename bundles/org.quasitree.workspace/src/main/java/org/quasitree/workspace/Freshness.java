package org.quasitree.workspace;

/** How a model's result stands to its files as they are saved now. */
public enum Freshness {
  /** The result is that of the saved files. */
  CURRENT,
  /** A new result is on its way. */
  SOLVING,
  /** The files have changed, and have not been built. */
  CHANGED,
  /** The user cancelled the last solve. */
  CANCELLED,
  /** Errors keep every scenario from being solved; the result, if any, is the last one without. */
  BROKEN
}
