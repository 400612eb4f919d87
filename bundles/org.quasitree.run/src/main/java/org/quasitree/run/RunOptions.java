package org.quasitree.run;

import java.time.Duration;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.solver.Method;

/**
 * How scenarios are solved.
 *
 * @param method the solver's method
 * @param timeLimit the time that each scenario has for being read, solved and explained; null for
 *     no limit
 * @param ranges whether an optimum gets its cost and demand ranges
 */
public record RunOptions(Method method, @Nullable Duration timeLimit, boolean ranges) {
  /** The solver's own choice of method, no time limit and no ranges. */
  public static final RunOptions DEFAULT = new RunOptions(Method.AUTOMATIC, null, false);
}
