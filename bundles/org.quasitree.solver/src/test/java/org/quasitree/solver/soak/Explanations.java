package org.quasitree.solver.soak;

import static org.quasitree.solver.soak.Proofs.require;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quasitree.model.Network;
import org.quasitree.solver.Diagnosis;
import org.quasitree.solver.Infeasible;
import org.quasitree.solver.Limit.Kind;
import org.quasitree.solver.Monitor;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Ranges;
import org.quasitree.solver.Solution;

/** Checks what can be checked of a diagnosis or of ranges without trusting a further solve. */
public final class Explanations {
  private Explanations() {}

  public static void check(Solution solution) {
    if (solution instanceof Infeasible infeasible) {
      checkDiagnosis(solution.network(), Diagnosis.of(infeasible, Monitor.NONE));
    } else if (solution instanceof Optimal optimal) {
      checkRanges(solution.network(), Ranges.of(optimal, Monitor.NONE).orElseThrow());
    }
  }

  /** Checks that the weights are a proof, and that the conflict is just the limits they use. */
  public static void checkConflict(Network network, Diagnosis diagnosis) {
    Proofs.checkWeights(network, diagnosis::weight);
    List<String> used = new ArrayList<>();
    for (int node = 0; node < network.nodeCount(); node++) {
      if (diagnosis.weight(node) != 0) {
        used.add(Kind.NODE + " " + node);
      }
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      int sign = Proofs.worth(network, arc, diagnosis::weight).sign(Proofs.ZERO);
      if (sign != 0) {
        used.add((sign > 0 ? Kind.MAX : Kind.MIN) + " " + arc);
      }
    }
    List<String> listed =
        diagnosis.conflict().stream().map(limit -> limit.kind() + " " + limit.index()).toList();
    require(listed.equals(used), "conflict: " + listed + " should be", used);
  }

  private static void checkDiagnosis(Network network, Diagnosis diagnosis) {
    checkConflict(network, diagnosis);
    require(diagnosis.isIrreducible(), "conflict: reducible:", diagnosis.conflict());
    require(diagnosis.hasShortfalls(), "shortfalls: missing for nodes:", network.nodeCount());
    double sum =
        IntStream.range(0, network.nodeCount())
            .mapToDouble(diagnosis::shortfall)
            .map(Math::abs)
            .sum();
    // No weight is above 1, so no smaller sum can close the conflict's gap.
    require(
        sum >= diagnosis.gap() * (1 - 1e-6) - Proofs.FEASIBILITY,
        "shortfalls: " + sum + " cannot close a gap of",
        diagnosis.gap());
  }

  private static void checkRanges(Network network, Ranges ranges) {
    for (int arc = 0; arc < network.arcCount(); arc++) {
      double cost = network.cost(arc);
      boolean holds = ranges.costLow(arc) <= cost && cost <= ranges.costHigh(arc);
      require(holds, "ranges: the cost is outside that of arc", arc);
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      double demand = network.low(node);
      boolean holds = ranges.demandLow(node) <= demand && demand <= ranges.demandHigh(node);
      require(holds == (demand == network.high(node)), "ranges: wrong for node", node);
    }
  }
}
