package org.quasitree.solver.trace;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Network;
import org.quasitree.model.Sense;
import org.quasitree.solver.ArcState;
import org.quasitree.solver.primal.PivotObserver;
import org.quasitree.solver.primal.PrimalSimplex;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.LinkedTree;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.ThreadArray;
import org.quasitree.solver.simplex.TopDown;
import org.quasitree.solver.simplex.Traversal;
import org.quasitree.solver.simplex.Watch;
import org.quasitree.solver.trace.Pivot.Insertion;
import org.quasitree.solver.trace.Pivot.Removal;

/**
 * Turns the solver's pivots into snapshots. Of the thread and the neighbours, the one that the
 * solver uses is copied, and the other is made from the predecessors.
 */
final class Recorder implements PivotObserver {
  private final Network network;
  private final Basis basis;
  private final PivotListener listener;
  private final Watch watch;
  private @Nullable Traversal traversal;
  private int phase;
  private int entering;
  private double reducedCost;
  private double step;

  Recorder(Network network, Basis basis, PivotListener listener, Watch watch) {
    this.network = network;
    this.basis = basis;
    this.listener = listener;
    this.watch = watch;
  }

  @Override
  public void phaseStarted(int number, PrimalSimplex simplex) {
    phase = number;
    traversal = simplex.traversal;
    listener.phaseStarted(number, snapshot());
  }

  @Override
  public void entering(int column, double change) {
    entering = column;
    step = change;
    reducedCost = sign() * basis.problem.reducedCost(column, basis.potential);
  }

  @Override
  public void flipped() {
    report(entering, Removal.NONE, Insertion.NONE, new int[0]);
  }

  @Override
  public void exchanged(int leaving, boolean splitCycle, int[] tree, int size) {
    report(
        leaving,
        splitCycle ? Removal.SPLITS_CYCLE : Removal.CUTS_SUBTREE,
        isOnCycle(tree[0]) ? Insertion.CLOSES_CYCLE : Insertion.ATTACHES_TREE,
        Arrays.copyOf(tree, size));
  }

  private void report(int leaving, Removal removal, Insertion insertion, int[] tree) {
    listener.pivoted(
        new Pivot(
            phase, entering, leaving, reducedCost, step, removal, insertion, tree, snapshot()));
    watch.poll();
  }

  private double sign() {
    return phase == 2 && network.sense() == Sense.MAXIMIZE ? -1 : 1;
  }

  private boolean isOnCycle(int node) {
    return basis.onCycle[node] || basis.predecessor[node] == basis.root;
  }

  private BasisSnapshot snapshot() {
    int nodes = basis.root;
    int[] predecessor = new int[nodes];
    boolean[] onCycle = new boolean[nodes];
    double[] potential = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      predecessor[node] = basis.predecessor[node] == nodes ? node : basis.predecessor[node];
      onCycle[node] = isOnCycle(node);
      potential[node] = sign() * basis.potential[node] + 0.0;
    }
    double[] value = basis.columnValues();
    ArcState[] state = new ArcState[value.length];
    Arrays.setAll(state, k -> State.toPublic(basis.state[k]));
    int[] column = Arrays.copyOf(basis.column, nodes);
    return new BasisSnapshot(
        predecessor,
        column,
        onCycle,
        thread(),
        neighbours(),
        potential,
        value,
        state,
        objective(value),
        infeasibility(value));
  }

  private int[] thread() {
    if (traversal instanceof ThreadArray live) {
      return live.successors();
    }
    ThreadArray made = new ThreadArray(basis, new int[0]);
    made.reset(TopDown.order(basis));
    return made.successors();
  }

  private int[][] neighbours() {
    LinkedTree tree;
    if (traversal instanceof LinkedTree live) {
      tree = live;
    } else {
      tree = new LinkedTree(basis);
      tree.reset(TopDown.order(basis));
    }
    int[][] lists = new int[basis.root][];
    Arrays.setAll(lists, tree::neighbours);
    return lists;
  }

  private double objective(double[] value) {
    double total = 0;
    for (int arc = 0; arc < network.arcCount(); arc++) {
      total += network.cost(arc) * value[arc];
    }
    return total;
  }

  private double infeasibility(double[] value) {
    int arcs = network.arcCount();
    double total = 0;
    for (int k = 0; k < value.length; k++) {
      double low = k < arcs ? network.min(k) : network.low(k - arcs);
      double high = k < arcs ? network.max(k) : network.high(k - arcs);
      total += Math.max(0, Math.max(low - value[k], value[k] - high));
    }
    return total;
  }
}
