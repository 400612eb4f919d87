package org.quasitree.solver.living;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Network;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Factorization;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.TopDown;
import org.quasitree.solver.verify.Certificate;
import org.quasitree.solver.verify.Optimum;

/**
 * An optimal basis, by the arrays of {@link Basis} from which the others follow. Nothing writes to
 * them.
 *
 * @param rank minus each node's depth
 */
record Snapshot(
    Certificate certificate,
    int[] column,
    boolean[] onCycle,
    double[] value,
    double[] potential,
    int[] rank) {

  /** Returns null unless the optimum is a basic solution of the network as written, in doubles. */
  static @Nullable Snapshot of(Network network, Optimum optimum) {
    Basis basis = Factorization.of(Problem.of(network), optimum.state().clone());
    Certificate certificate = Certificate.of(network, optimum);
    if (certificate == null || !Arrays.equals(basis.state, certificate.optimum().state())) {
      return null;
    }
    return of(certificate, basis, TopDown.ranks(basis));
  }

  static Snapshot of(Certificate certificate, Basis basis, int[] rank) {
    return new Snapshot(
        certificate,
        basis.column.clone(),
        basis.onCycle.clone(),
        basis.value.clone(),
        basis.potential.clone(),
        rank.clone());
  }

  /** Writes itself into a basis of the same problem, and links only the nodes that differ. */
  void restore(Basis basis, int[] ranks) {
    int nodes = basis.root;
    for (int node = 0; node < nodes; node++) {
      int same = Arrays.mismatch(column, node, nodes, basis.column, node, nodes);
      if (same < 0) {
        break;
      }
      node += same;
      basis.link(node, column[node], 0);
    }
    System.arraycopy(certificate.optimum().state(), 0, basis.state, 0, basis.state.length);
    System.arraycopy(onCycle, 0, basis.onCycle, 0, nodes);
    System.arraycopy(value, 0, basis.value, 0, nodes);
    System.arraycopy(potential, 0, basis.potential, 0, nodes);
    System.arraycopy(rank, 0, ranks, 0, nodes);
  }
}
