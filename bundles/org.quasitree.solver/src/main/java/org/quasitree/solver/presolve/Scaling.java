package org.quasitree.solver.presolve;

import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.Watch;

/**
 * Brings the nodes to a common unit, so that amounts and reduced costs can be compared across the
 * network. Each node is scaled by the power of two that makes its columns' multipliers closest to
 * 1, and then each column by the one that makes its entries so. Powers of two change no digit.
 */
final class Scaling {
  private static final int SWEEPS = 3;
  private static final int LARGEST_EXPONENT = 100;

  private Scaling() {}

  /** Returns each node's factor; all are 1 unless the units are uneven. */
  static double[] nodeFactors(Reductions reductions, int[] order, boolean uneven, Watch watch) {
    Problem problem = reductions.problem;
    Incidence incidence = reductions.incidence;
    float[] exponent = new float[problem.nodes + 1];
    boolean[] known = new boolean[problem.nodes + 1];
    for (int sweep = 0; sweep < SWEEPS && uneven; sweep++) {
      watch.poll();
      for (int node : order) {
        float sum = 0;
        int count = 0;
        for (int at = incidence.start[node]; at < incidence.end[node]; at++) {
          int k = incidence.column[at];
          int other = problem.otherEnd(k, node);
          if (known[other]) {
            float step = log2(problem.tailEntry[k]) - log2(problem.headEntry[k]);
            sum += exponent[other] + (other == problem.tail[k] ? step : -step);
            count++;
          }
        }
        exponent[node] = sum / Math.max(1, count);
        known[node] = true;
      }
    }
    double[] factor = new double[exponent.length];
    for (int node = 0; node < factor.length; node++) {
      int rounded = Math.round(exponent[node]);
      factor[node] = powerOfTwo(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, rounded)));
    }
    return factor;
  }

  /** Returns the factor that brings an entry near 1. */
  static double columnFactor(double entry) {
    return entry == 0 ? 1 : powerOfTwo(-Math.max(-1000, Math.min(1000, Math.round(log2(entry)))));
  }

  /** Reads the logarithm off the bits, to within 0.09. */
  private static float log2(double value) {
    return (int) (Double.doubleToRawLongBits(value) << 1 >>> 33) * 0x1p-20f - Double.MAX_EXPONENT;
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }
}
