package org.quasitree.run;

import java.util.Optional;
import org.quasitree.lang.Scenario;
import org.quasitree.model.Network;
import org.quasitree.run.explain.ConflictExplanation;
import org.quasitree.run.explain.RayExplanation;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Ranges;
import org.quasitree.solver.Solution;

/**
 * What became of one scenario.
 *
 * @param name the scenario's name; {@link #BASE} for the model as written
 * @param solution the solver's answer; empty only if time ran out while the model was being read
 * @param ranges an optimum's ranges, if they were asked for and found in time
 * @param conflict why the scenario is infeasible, if it is
 * @param ray why the scenario is unbounded, if it is
 * @param readSeconds the time from the files to the network
 */
public record ScenarioResult(
    String name,
    Optional<Solution> solution,
    Optional<Ranges> ranges,
    Optional<ConflictExplanation> conflict,
    Optional<RayExplanation> ray,
    double readSeconds) {
  /** The name of the model as written. */
  public static final String BASE = Scenario.BASE;

  static ScenarioResult unread(String name, double seconds) {
    return new ScenarioResult(
        name, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), seconds);
  }

  /** Returns how the scenario ended. */
  public Status status() {
    return solution.isPresent() ? Status.of(solution.get()) : Status.STOPPED;
  }

  /** Returns the network, unless time ran out while it was being read. */
  public Optional<Network> network() {
    return solution.isPresent() ? Optional.of(solution.get().network()) : Optional.empty();
  }

  /** Returns the optimum, if there is one. */
  public Optional<Optimal> optimal() {
    return solution.isPresent() && solution.get() instanceof Optimal optimal
        ? Optional.of(optimal)
        : Optional.empty();
  }
}
