package org.quasitree.solver.living;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Network;
import org.quasitree.model.Sense;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Watch;
import org.quasitree.solver.verify.Amendment;
import org.quasitree.solver.verify.Certificate;

/**
 * Goes from a snapshot to the optimum of a changed network: the dual simplex mends what the new
 * limits break, and then the primal what the new costs do.
 */
final class Engine {
  /** The work, for each column, that the methods for the whole network take to set out. */
  private static final long PATIENCE = 2;

  private static final long LEAST_PATIENCE = 10_000;

  private final Problem problem;
  private final Basis basis;
  private final LocalBasis local;
  private final LocalDual dual;
  private final LocalPrimal primal;
  private final double sign;

  /** The network whose costs and limits the problem has between solves. */
  private Network network;

  Engine(Snapshot first) {
    network = first.certificate().network();
    sign = network.sense() == Sense.MAXIMIZE ? -1 : 1;
    problem = Problem.of(network);
    basis = new Basis(problem, new byte[problem.columns]);
    Arrays.fill(basis.column, -1);
    local = new LocalBasis(basis, first.certificate().lists());
    dual = new LocalDual(local);
    primal = new LocalPrimal(local);
  }

  /**
   * Returns the verified optimum, or null if it gives up.
   *
   * @param columns those in which the network differs from the snapshot's
   */
  @Nullable
  Snapshot solve(Snapshot from, Network changed, int[] columns, Watch watch) {
    restore(from);
    Snapshot reached = null;
    if (changeLimits(changed, columns) && mend(watch) && improve(changed, columns, watch)) {
      Certificate certificate = amend(from.certificate(), changed, columns).verify();
      reached = certificate == null ? null : Snapshot.of(certificate, basis, local.rank);
    }
    for (int k : columns) {
      read(network, k);
    }
    return reached;
  }

  /** Goes back to a snapshot, and returns its basis, which holds until the engine is next used. */
  Basis restore(Snapshot from) {
    Network target = from.certificate().network();
    for (int k : network.differences(target)) {
      read(target, k);
    }
    network = target;
    from.restore(basis, local.rank);
    local.forget();
    primal.forget();
    return basis;
  }

  private void read(Network source, int k) {
    problem.setLimits(k, cost(source, k), lower(source, k), upper(source, k));
    int node = local.nodeOf(k);
    if (basis.column[node] == k) {
      basis.relink(node);
    }
  }

  /** Returns false if a limit is huge, or an attractive column has lost the limit that held it. */
  private boolean changeLimits(Network changed, int[] columns) {
    for (int k : columns) {
      double lower = lower(changed, k);
      double upper = upper(changed, k);
      if (isHuge(lower, problem.lower[k]) || isHuge(upper, problem.upper[k])) {
        return false;
      }
      double before = local.value(k);
      problem.setLimits(k, problem.cost[k], lower, upper);
      local.moved.add(k);
      if (basis.state[k] == State.BASIC) {
        basis.relink(local.nodeOf(k));
        local.suspects.add(local.nodeOf(k));
      } else if (!follow(k, before)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isHuge(double limit, double old) {
    return limit != old && Math.abs(limit) >= Problem.FAR && Double.isFinite(limit);
  }

  /** Moves a nonbasic column to the new limit that its reduced cost favours. */
  private boolean follow(int k, double before) {
    if (!problem.canRest(k, basis.state[k])) {
      basis.state[k] = problem.restingState(k);
    }
    if (basis.isAttractive(k)) {
      byte favoured = problem.reducedCost(k, basis.potential) < 0 ? State.UPPER : State.LOWER;
      if (!(Math.abs(problem.restingValue(k, favoured)) < Problem.FAR)) {
        return false;
      }
      basis.state[k] = favoured;
    }
    local.path.trace(k, 1);
    local.move(local.value(k) - before);
    return true;
  }

  private boolean mend(Watch watch) {
    for (int node = dual.leaving(); node != LocalDual.NONE; node = dual.leaving()) {
      if (!hasPatience(watch) || !dual.pivot(node)) {
        return false;
      }
    }
    return true;
  }

  private boolean improve(Network changed, int[] columns, Watch watch) {
    for (int k : columns) {
      double cost = cost(changed, k);
      if (cost != problem.cost[k]) {
        read(changed, k);
        if (basis.state[k] == State.BASIC) {
          local.reprice(local.nodeOf(k));
          primal.priceTree();
        }
        primal.price(k);
      }
    }
    for (int k = primal.entering(); k != LocalPrimal.NONE; k = primal.entering()) {
      if (!hasPatience(watch) || !primal.pivot(k)) {
        return false;
      }
    }
    return true;
  }

  /** Counts the next pivot, unless enough work has been done. */
  private boolean hasPatience(Watch watch) {
    if (local.work > LEAST_PATIENCE + PATIENCE * problem.columns) {
      return false;
    }
    watch.pivot(local.treeSize);
    return true;
  }

  private Amendment amend(Certificate earlier, Network changed, int[] columns) {
    Amendment amendment = new Amendment(earlier, changed, columns);
    for (int i = 0; i < local.moved.size; i++) {
      int k = local.moved.member[i];
      amendment.setColumn(k, basis.state[k], local.value(k));
    }
    for (int i = 0; i < local.repriced.size; i++) {
      int node = local.repriced.member[i];
      amendment.setPrice(node, sign * basis.potential[node]);
    }
    return amendment;
  }

  private double cost(Network source, int k) {
    return k < source.arcCount() ? sign * source.cost(k) : 0;
  }

  private static double lower(Network source, int k) {
    return k < source.arcCount() ? source.min(k) : source.low(k - source.arcCount());
  }

  private static double upper(Network source, int k) {
    return k < source.arcCount() ? source.max(k) : source.high(k - source.arcCount());
  }
}
