package org.quasitree.run;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Network;
import org.quasitree.run.explain.ConflictExplanation;
import org.quasitree.run.explain.Places;
import org.quasitree.run.explain.RayExplanation;
import org.quasitree.solver.Diagnosis;
import org.quasitree.solver.Infeasible;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Ranges;
import org.quasitree.solver.Solution;
import org.quasitree.solver.Solver;
import org.quasitree.solver.Unbounded;
import org.quasitree.solver.WarmStart;

/** Solves the network of one scenario, and explains the answer. */
record ScenarioSolver(RunOptions options, Places places, Watch watch) {
  ScenarioResult solve(String name, Network network, @Nullable WarmStart start) {
    double readSeconds = watch.seconds();
    Solver solver = new Solver().withMethod(options.method()).withMonitor(watch);
    Solution solution = (start == null ? solver : solver.withStart(start)).solve(network);
    watch.endIfCancelled();
    Optional<Ranges> ranges = Optional.empty();
    Optional<ConflictExplanation> conflict = Optional.empty();
    Optional<RayExplanation> ray = Optional.empty();
    if (solution instanceof Optimal optimal && options.ranges()) {
      ranges = Ranges.of(optimal, watch);
    } else if (solution instanceof Infeasible infeasible) {
      Diagnosis diagnosis = Diagnosis.of(infeasible, watch);
      conflict = Optional.of(ConflictExplanation.of(network, diagnosis, places));
    } else if (solution instanceof Unbounded unbounded) {
      ray = Optional.of(RayExplanation.of(unbounded, places));
    }
    watch.endIfCancelled();
    return new ScenarioResult(name, Optional.of(solution), ranges, conflict, ray, readSeconds);
  }
}
