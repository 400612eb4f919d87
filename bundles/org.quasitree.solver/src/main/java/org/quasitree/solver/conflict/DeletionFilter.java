package org.quasitree.solver.conflict;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quasitree.model.Network;
import org.quasitree.model.Terms;
import org.quasitree.solver.Infeasible;
import org.quasitree.solver.Monitor;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Solution;
import org.quasitree.solver.Solver;

/**
 * Tries a conflict without each of its limits in turn. A purified proof needs that only if it
 * weights an {@linkplain Relaxation indicator}: those bounds always hold, and with one that the
 * proof does not use, another limit may be spared.
 */
final class DeletionFilter {
  private static final double INF = Double.POSITIVE_INFINITY;

  private final Network network;
  private final int firstIndicator;
  private final Monitor monitor;
  private long work;

  DeletionFilter(Relaxation relaxation, Monitor monitor) {
    network = relaxation.network;
    firstIndicator = relaxation.model.arcCount();
    this.monitor = monitor;
  }

  /** Returns a proof that is irreducible, unless the work runs out or the monitor cancels. */
  Proof filter(Proof given) {
    if (!weightsIndicator(given)) {
      return given;
    }
    Solver solver = new Solver().withMonitor(monitor);
    Proof proof = given;
    boolean irreducible = true;
    for (int column : limitsInUse(given).stream().toArray()) {
      if (!limitsInUse(proof).get(column)) {
        continue;
      }
      Optional<Excerpt> rest = without(proof, column);
      if (rest.isEmpty() || work > ConflictSearch.WORK_LIMIT) {
        return new Proof(network, proof.weights, false);
      }
      Solution solution = solver.solve(rest.get().build());
      work += solution.network().arcCount() + network.arcCount() / 10;
      work += ConflictSearch.WORK_PER_PIVOT * solution.statistics().pivots();
      if (solution instanceof Infeasible infeasible) {
        proof = new Proof(network, rest.get().weights(infeasible), false);
      } else {
        irreducible &= solution instanceof Optimal;
      }
    }
    return new Proof(network, proof.weights, irreducible);
  }

  private boolean weightsIndicator(Proof proof) {
    for (int c = 0; firstIndicator < network.arcCount() && c < network.constraintCount(); c++) {
      Terms terms = network.terms(c);
      if (proof.weights[network.nodeCount() + c] != 0
          && IntStream.range(0, terms.size()).anyMatch(t -> terms.arc(t) >= firstIndicator)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the columns, arcs and then rows, of which the proof uses one of the model's limits. */
  private BitSet limitsInUse(Proof proof) {
    BitSet columns = new BitSet();
    for (int arc = 0; arc < firstIndicator; arc++) {
      columns.set(arc, proof.worth[arc] != 0);
    }
    for (int row = 0; row < proof.weights.length; row++) {
      columns.set(network.arcCount() + row, proof.weights[row] != 0);
    }
    return columns;
  }

  private Optional<Excerpt> without(Proof proof, int dropped) {
    int arcs = network.arcCount();
    int[] rows =
        IntStream.range(0, proof.weights.length).filter(r -> proof.weights[r] != 0).toArray();
    Excerpt.Limits limits =
        new Excerpt.Limits() {
          @Override
          public double low(int column, double given) {
            return keeps(column, -1) ? given : -INF;
          }

          @Override
          public double high(int column, double given) {
            return keeps(column, 1) ? given : INF;
          }

          private boolean keeps(int column, int side) {
            double push = column < arcs ? proof.worth[column] : -proof.weights[column - arcs];
            return column >= firstIndicator && column < arcs
                || column != dropped && side * push > 0;
          }
        };
    return Excerpt.of(network, rows, limits, monitor);
  }
}
