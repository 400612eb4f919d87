package org.quasitree.solver.conflict;

import java.util.BitSet;
import java.util.Optional;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.solver.Infeasible;
import org.quasitree.solver.Monitor;
import org.quasitree.solver.Solution;
import org.quasitree.solver.Solver;

/**
 * Looks for an irreducible conflict with few limits, since an irreducible one can still have
 * thousands. When every limit is eased by the same amount, a proof's gap shrinks in step with the
 * number of limits that it uses, so the proofs that survive the most easing are the compact ones.
 * The search bisects on that amount, among the nodes that known proofs have weighted.
 */
public final class ConflictSearch {
  /** Counted in arcs copied and pivots made, never in time, so that the result can be repeated. */
  private static final long WORK_LIMIT = 2_000_000;

  private static final int WORK_PER_PIVOT = 10;
  private static final int MOST_SOLVES = 24;
  private static final double STRIDE = 8;
  private static final double CLOSE_ENOUGH = 1.05;

  /** A node and an arc's bound: hardly any conflict is smaller. */
  private static final int SMALL_ENOUGH = 2;

  private final Network network;
  private final Monitor monitor;
  private final BitSet suspects = new BitSet();
  private Proof best;

  /** The most easing that a known proof survives. */
  private double survived;

  /** Starts from weights that are known to be a proof. */
  public ConflictSearch(Network network, double[] weights, Monitor monitor) {
    this.network = network;
    this.monitor = Relaxations.reporting("finding the conflict", monitor);
    best = new Proof(network, weights, false);
    consider(weights);
  }

  /** Takes further weights into account, which rounding may have kept from being a proof. */
  public void consider(double[] weights) {
    if (monitor.isCancelled()) {
      return;
    }
    for (int node = 0; node < weights.length; node++) {
      if (weights[node] != 0) {
        suspects.set(node);
      }
    }
    Proof proof = new Purifier(network, weights).purify(monitor);
    if (proof.holds() && proof.isIrreducible()) {
      survived = Math.max(survived, proof.margin());
      if (!best.isIrreducible() || proof.size() < best.size()) {
        best = proof;
      }
    }
  }

  /** Returns the smallest conflict found before the work runs out or the monitor cancels. */
  public Proof smallest() {
    Solver solver = new Solver().withMonitor(monitor);
    int[] nodes = suspects.stream().toArray();
    double tooMuch = Double.POSITIVE_INFINITY;
    long work = 0;
    for (int solves = 0; solves < MOST_SOLVES && isWorthGoingOn(tooMuch); solves++) {
      double ease = Math.min(STRIDE * survived, Math.sqrt(survived * tooMuch));
      Optional<NetworkBuilder> eased = Relaxations.around(network, nodes, ease, monitor);
      work += eased.map(NetworkBuilder::arcCount).orElse(0);
      if (eased.isEmpty() || work > WORK_LIMIT) {
        break;
      }
      Solution solution = solver.solve(eased.get().build());
      work += WORK_PER_PIVOT * solution.statistics().pivots();
      if (solution instanceof Infeasible infeasible) {
        double[] weights = new double[network.nodeCount()];
        for (int k = 0; k < nodes.length; k++) {
          weights[nodes[k]] = infeasible.weight(k);
        }
        survived = ease;
        consider(weights);
      } else {
        tooMuch = ease;
      }
    }
    return best;
  }

  private boolean isWorthGoingOn(double tooMuch) {
    return best.size() > SMALL_ENOUGH && survived > 0 && tooMuch > CLOSE_ENOUGH * survived;
  }
}
