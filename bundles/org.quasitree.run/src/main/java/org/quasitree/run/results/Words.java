package org.quasitree.run.results;

import org.quasitree.model.Sense;
import org.quasitree.run.explain.Limit;
import org.quasitree.solver.ArcState;

/** The fixed words of the result files, which must outlive any renaming in the code. */
final class Words {
  private Words() {}

  static String of(ArcState state) {
    return switch (state) {
      case BASIC -> "basic";
      case LOWER -> "lower";
      case UPPER -> "upper";
      case FREE -> "free";
    };
  }

  static String of(Sense sense) {
    return sense == Sense.MINIMIZE ? "minimize" : "maximize";
  }

  static String of(Limit.Kind kind) {
    return switch (kind) {
      case NODE_LOW, NODE_HIGH -> "node";
      case ARC_MIN -> "min";
      case ARC_MAX -> "max";
    };
  }
}
