package org.quasitree.io.read;

import java.util.Locale;

/** How much a diagnostic matters. */
public enum Severity {
  /** The model cannot be solved. */
  ERROR,
  /** The model can be solved, but may not be what its author meant. */
  WARNING;

  /** Returns the word by which messages name it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
