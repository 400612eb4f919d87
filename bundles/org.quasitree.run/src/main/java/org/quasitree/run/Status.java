package org.quasitree.run;

import java.util.Locale;
import org.quasitree.solver.Infeasible;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Solution;
import org.quasitree.solver.Stopped;
import org.quasitree.solver.Unbounded;

/** How a scenario ended, from best to worst. */
public enum Status {
  /** The best flows were found. */
  OPTIMAL,
  /** No flows meet every limit. */
  INFEASIBLE,
  /** The objective can improve without end. */
  UNBOUNDED,
  /** The time limit passed first. */
  STOPPED,
  /** No answer passed verification. */
  FAILED;

  /** Returns the status of a solution. */
  public static Status of(Solution solution) {
    if (solution instanceof Optimal) {
      return OPTIMAL;
    }
    if (solution instanceof Infeasible) {
      return INFEASIBLE;
    }
    if (solution instanceof Unbounded) {
      return UNBOUNDED;
    }
    return solution instanceof Stopped ? STOPPED : FAILED;
  }

  /** Returns the word that result files use. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
