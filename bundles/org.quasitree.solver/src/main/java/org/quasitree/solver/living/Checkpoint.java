package org.quasitree.solver.living;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Network;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Watch;
import org.quasitree.solver.verify.Optimum;

/**
 * An optimum from which to solve again after a few costs or limits have changed. All checkpoints
 * that descend from one share an {@link Engine}, which is made when it is first needed. No answer
 * depends on what that engine has solved in between, and any number of threads may use them.
 */
public final class Checkpoint {
  /** More changes than these, and one for so many arcs, reach most of a network. */
  private static final int FEW_CHANGES = 32;

  private static final int ARCS_PER_CHANGE = 1000;

  public final Optimum optimum;
  private final Network network;

  /** Holds the engine while no solve is using it. */
  private final AtomicReference<@Nullable Engine> idle;

  private volatile @Nullable Snapshot snapshot;

  /** Keeps a verified optimum, and does no work yet. */
  public Checkpoint(Network network, Optimum optimum) {
    this.network = network;
    this.optimum = optimum;
    idle = new AtomicReference<>();
  }

  private Checkpoint(Snapshot snapshot, AtomicReference<@Nullable Engine> idle) {
    this.snapshot = snapshot;
    this.idle = idle;
    network = snapshot.certificate().network();
    optimum = snapshot.certificate().optimum();
  }

  /**
   * Returns the verified optimum of a changed network. Returns null if the change reaches so far
   * that a pass over the whole network is quicker, or if there may be no optimum.
   */
  public @Nullable Checkpoint solve(Network changed, Watch watch) {
    if (changed.constraintCount() > 0 || !network.differsOnlyInCostsAndLimits(changed)) {
      return null;
    }
    int[] columns = network.differences(changed);
    if (columns.length > FEW_CHANGES + network.arcCount() / ARCS_PER_CHANGE) {
      return null;
    }
    Snapshot from = snapshot;
    if (from == null) {
      from = Snapshot.of(network, optimum);
      if (from == null) {
        return null;
      }
      snapshot = from;
    }
    Engine engine = takeEngine(from);
    Snapshot reached = engine.solve(from, changed, columns, watch);
    idle.set(engine);
    return reached == null ? null : new Checkpoint(reached, idle);
  }

  /**
   * Lends the engine's basis at this optimum to a function that changes nothing. Gives nothing if
   * no engine has been here, since one costs more to build than the basis alone.
   */
  public <T> Optional<T> read(Function<Basis, T> reader) {
    Snapshot at = snapshot;
    if (at == null) {
      return Optional.empty();
    }
    Engine engine = takeEngine(at);
    Optional<T> result = Optional.of(engine.restore(at)).map(reader);
    idle.set(engine);
    return result;
  }

  private Engine takeEngine(Snapshot first) {
    Engine taken = idle.getAndSet(null);
    return taken != null ? taken : new Engine(first);
  }
}
