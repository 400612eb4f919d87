package org.quasitree.solver.verify;

import java.util.Arrays;
import org.quasitree.model.Network;
import org.quasitree.model.Sense;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Verdict;

/** Checks a verdict against the network itself, trusting nothing but the numbers it is handed. */
public final class Verifier {
  private Verifier() {}

  /** Verifies the verdict reached on a basis of the network as it is written. */
  public static Answer verify(Network network, Basis basis, Verdict verdict) {
    return verify(network, basis, verdict, false);
  }

  /** Does the same for numbers that are right to their last digits, and weights of one conflict. */
  public static Answer verifyPrecise(Network network, Basis basis, Verdict verdict) {
    return verify(network, basis, verdict, true);
  }

  private static Answer verify(Network network, Basis basis, Verdict verdict, boolean precise) {
    if (verdict instanceof Verdict.Infeasible infeasible) {
      return WeightsCheck.verify(network, infeasible.weights(), precise);
    }
    if (verdict instanceof Verdict.Unbounded unbounded) {
      double[] rates = Arrays.copyOf(unbounded.rates(), network.arcCount());
      return RayCheck.verify(network, flows(network, basis), rates);
    }
    double sign = network.sense() == Sense.MAXIMIZE ? -1 : 1;
    double[] prices = new double[basis.root];
    for (int node = 0; node < prices.length; node++) {
      prices[node] = sign * basis.potential[node] + 0.0;
    }
    return OptimumCheck.verify(
        network, flows(network, basis), prices, basis.state.clone(), precise);
  }

  private static double[] flows(Network network, Basis basis) {
    double[] flows = Arrays.copyOf(basis.problem.lower, network.arcCount());
    for (int arc = 0; arc < flows.length; arc++) {
      if (basis.state[arc] == State.UPPER || basis.state[arc] == State.FREE) {
        flows[arc] = basis.problem.restingValue(arc, basis.state[arc]);
      }
    }
    for (int node = 0; node < basis.root; node++) {
      if (basis.column[node] < flows.length) {
        flows[basis.column[node]] = basis.value[node];
      }
    }
    return flows;
  }
}
