package org.quasitree.solver.conflict;

import java.util.BitSet;
import java.util.Optional;
import org.quasitree.model.Network;
import org.quasitree.solver.Monitor;

/**
 * Looks for an irreducible conflict with few limits, since an irreducible one can still have
 * thousands. When every limit is eased by the same amount, a proof's gap shrinks in step with the
 * number of limits that it uses, so the proofs that survive the most easing are the compact ones.
 * The search bisects on that amount, among the rows that known proofs have weighted.
 */
final class ConflictSearch {
  /** Counted in arcs copied and pivots made, never in time, so that the result can be repeated. */
  static final long WORK_LIMIT = 2_000_000;

  static final int WORK_PER_PIVOT = 10;

  private static final int MOST_SOLVES = 24;
  private static final double STRIDE = 8;
  private static final double CLOSE_ENOUGH = 1.05;

  /** The most that purifying is given once there is an irreducible conflict. */
  private static final int FACTORIZATIONS = 8;

  /** A node and an arc's bound: hardly any conflict is smaller. */
  private static final int SMALL_ENOUGH = 2;

  private final Network network;
  private final Monitor monitor;
  private final Purifier purifier;
  private final BitSet suspects = new BitSet();
  private Proof best;

  /** The most easing that a known proof survives. */
  private double survived;

  /** Starts from weights that are known to be a proof. */
  ConflictSearch(Network network, double[] weights, Monitor monitor) {
    this.network = network;
    this.monitor = monitor;
    purifier = new Purifier(network, monitor);
    best = new Proof(network, weights, false);
    consider(weights);
  }

  /** Takes further weights into account, which rounding may have kept from being a proof. */
  void consider(double[] weights) {
    if (monitor.isCancelled()) {
      return;
    }
    for (int row = 0; row < weights.length; row++) {
      if (weights[row] != 0) {
        suspects.set(row);
      }
    }
    Proof proof =
        purifier.purify(
            weights, best.isIrreducible() ? FACTORIZATIONS : weights.length + network.arcCount());
    if (proof.holds() && proof.isIrreducible()) {
      survived = Math.max(survived, proof.margin());
      if (!best.isIrreducible() || proof.size() < best.size()) {
        best = proof;
      }
    }
  }

  /** Returns the smallest conflict found before the work runs out or the monitor cancels. */
  Proof smallest() {
    Easing easing = new Easing(network, suspects.stream().toArray(), monitor);
    double tooMuch = Double.POSITIVE_INFINITY;
    for (int solves = 0; solves < MOST_SOLVES && isWorthGoingOn(tooMuch); solves++) {
      if (easing.work() > WORK_LIMIT || monitor.isCancelled()) {
        break;
      }
      double ease = Math.min(STRIDE * survived, Math.sqrt(survived * tooMuch));
      Optional<double[]> proof = easing.proof(ease);
      if (proof.isPresent()) {
        survived = ease;
        consider(proof.get());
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
