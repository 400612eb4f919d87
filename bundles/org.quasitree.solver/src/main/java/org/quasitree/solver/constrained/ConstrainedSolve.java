package org.quasitree.solver.constrained;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Network;
import org.quasitree.solver.lp.LinearProgram;
import org.quasitree.solver.lp.Outcome;
import org.quasitree.solver.lp.Simplex;
import org.quasitree.solver.precise.PreciseSimplex;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Watch;
import org.quasitree.solver.verify.Answer;
import org.quasitree.solver.verify.Optimum;
import org.quasitree.solver.verify.Verifier;

/** Takes a continuous network with side constraints to a verified answer. */
public final class ConstrainedSolve {
  /** After a failed check the tolerances shrink to this share, so many times. */
  private static final double TIGHTER = 1e-2;

  private static final int ATTEMPTS = 4;

  private static final double POLISHED = 1e-13;
  private static final int POLISHING_PIVOTS = 30;

  private final Network network;
  private final LinearProgram program;
  private final Simplex simplex;

  private ConstrainedSolve(Network network, byte @Nullable [] start, Watch watch) {
    this.network = network;
    program = LinearProgram.of(network);
    if (start == null) {
      simplex = NetworkStart.of(program, watch);
    } else {
      watch.log(
          "going on from the given basis, with " + network.constraintCount() + " constraints");
      watch.begin("meeting the constraints");
      simplex = new Simplex(program, watch);
      simplex.setBasis(start);
    }
  }

  /**
   * Solves a network.
   *
   * @param start the state of each arc, node's slack and constraint's slack to start from, if any
   */
  public static Answer solve(Network network, byte @Nullable [] start, Watch watch) {
    return new ConstrainedSolve(network, start, watch).run(watch);
  }

  private Answer run(Watch watch) {
    long before = watch.pivots();
    Outcome outcome = simplex.solve();
    watch.log("the simplex on a sparse LU made " + (watch.pivots() - before) + " pivots");
    watch.begin("verifying");
    Answer answer = verify(outcome);
    for (int attempt = 1;
        attempt < ATTEMPTS
            && answer instanceof Answer.Refuted refuted
            && outcome != Outcome.STALLED;
        attempt++) {
      watch.log("going on with tighter tolerances, because " + refuted.reason());
      simplex.tighten(TIGHTER);
      simplex.refine();
      outcome = simplex.resolve(Double.POSITIVE_INFINITY, 1000 + program.rows);
      answer = verify(outcome);
    }
    if (answer instanceof Optimum) {
      return polish(answer);
    }
    if (answer instanceof Answer.Refuted refuted) {
      watch.log("going on in 32 digits, because " + refuted.reason());
      watch.begin("refining the answer");
      answer = PreciseSimplex.solve(network, simplex.basis(), watch);
    }
    return answer;
  }

  /**
   * Where rows are nearly dependent, a bound that is missed within the tolerance can be worth much.
   * So such misses are mended too, if a few pivots will do it.
   */
  private Answer polish(Answer verified) {
    simplex.setPrimalTolerance(POLISHED);
    if (simplex.isPrimalFeasible()) {
      return verified;
    }
    Outcome outcome = simplex.resolve(Double.POSITIVE_INFINITY, POLISHING_PIVOTS);
    return outcome == Outcome.OPTIMAL && verify(outcome) instanceof Optimum better
        ? better
        : verified;
  }

  private Answer verify(Outcome outcome) {
    if (outcome == Outcome.INFEASIBLE) {
      double[] weights = simplex.farkasWeights();
      return Verifier.noFlow(network, ofNodes(weights), ofConstraints(weights));
    }
    if (outcome == Outcome.UNBOUNDED) {
      simplex.refine();
      return Verifier.ray(network, flows(), Arrays.copyOf(simplex.ray(), program.columns));
    }
    if (outcome != Outcome.OPTIMAL) {
      return new Answer.Refuted("the simplex made no more progress");
    }
    simplex.refine();
    double[] prices = new double[program.rows];
    for (int row = 0; row < prices.length; row++) {
      prices[row] = LinearProgram.sign(network) * simplex.reducedCost(program.columns + row) + 0.0;
    }
    return Verifier.optimum(
        network, flows(), ofNodes(prices), ofConstraints(prices), simplex.basis());
  }

  /** Returns the flows, with those that rounding has put just beside a bound on that bound. */
  private double[] flows() {
    double[] flows = simplex.values(program.columns);
    for (int arc = 0; arc < flows.length; arc++) {
      if (simplex.state(arc) == State.BASIC) {
        flows[arc] = simplex.tidyValue(arc);
      }
    }
    return flows;
  }

  private double[] ofNodes(double[] byRow) {
    return Arrays.copyOf(byRow, program.nodes);
  }

  private double[] ofConstraints(double[] byRow) {
    return Arrays.copyOfRange(byRow, program.nodes, program.rows);
  }
}
