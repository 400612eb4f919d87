package org.quasitree.lang.eval;

import org.quasitree.io.read.Diagnostics;
import org.quasitree.io.read.Severity;

/** Keeps a file with a million misspelt names from costing a million searches. */
final class Suggestions {
  private Suggestions() {}

  /** Returns whether the next error will be shown, and not only counted. */
  static boolean areShown(Diagnostics diagnostics) {
    return diagnostics.count(Severity.ERROR) < Diagnostics.KEPT;
  }
}
