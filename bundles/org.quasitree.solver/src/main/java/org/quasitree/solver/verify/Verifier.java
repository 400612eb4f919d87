package org.quasitree.solver.verify;

import java.util.Arrays;
import org.quasitree.model.Network;
import org.quasitree.model.Sense;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Verdict;

/** Checks a verdict against the network itself, trusting nothing but the numbers it is handed. */
public final class Verifier {
  private Verifier() {}

  /** Verifies the verdict reached on a basis of the network as it is written. */
  public static Answer verify(Network network, Basis basis, Verdict verdict) {
    if (verdict instanceof Verdict.Infeasible infeasible) {
      return WeightsCheck.verify(network, infeasible.weights());
    }
    double[] flows = Arrays.copyOf(basis.columnValues(), network.arcCount());
    if (verdict instanceof Verdict.Unbounded unbounded) {
      return RayCheck.verify(network, flows, Arrays.copyOf(unbounded.rates(), flows.length));
    }
    double sign = network.sense() == Sense.MAXIMIZE ? -1 : 1;
    double[] prices = new double[basis.root];
    for (int node = 0; node < prices.length; node++) {
      prices[node] = sign * basis.potential[node] + 0.0;
    }
    return OptimumCheck.verify(network, flows, prices, basis.state.clone());
  }
}
