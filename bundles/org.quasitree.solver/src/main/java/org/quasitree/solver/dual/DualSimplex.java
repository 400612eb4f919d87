package org.quasitree.solver.dual;

import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.ColumnPath;
import org.quasitree.solver.simplex.LinkedTree;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.TopDown;
import org.quasitree.solver.simplex.Verdict;
import org.quasitree.solver.simplex.Watch;

/**
 * Pivots until no basic column is outside its bounds, keeping every other column unattractive.
 *
 * <p>The leaving column goes to its bound, which leaves a <em>loose tree</em> with an imbalance at
 * its top. The tree's potentials then move, and each column whose reduced cost reaches 0 carries
 * some of the imbalance away. It may run to its other bound. It may fill a basic column, which it
 * then replaces: the subtree below that column joins or quits the loose tree, and the search goes
 * on as in Dijkstra's algorithm. The column that carries the last of the imbalance hangs the tree
 * back in the forest.
 *
 * <p>A basic column with a large subtree is not allowed to stop the flow, since that subtree would
 * have to be read. It overruns its bound, and has its own turn once smaller faults are mended.
 */
public final class DualSimplex {
  private static final int FLIP = -1;

  /**
   * A subtree may stop the flow if its size is at most this times the square root of the loose
   * tree's. Without gains an overrun is cheap to mend, so fewer are worth preventing.
   */
  private static final double SMALL_WITH_GAINS = 8;

  private static final double SMALL_WITHOUT_GAINS = 2.5;

  /** No run that makes progress needs this many pivots for each column. */
  private static final long PIVOTS_PER_COLUMN = 200;

  private final Basis basis;
  private final Problem problem;
  private final Watch watch;
  private final ResidualArcs arcs;
  private final LinkedTree links;
  private final SubtreeSizes sizes;
  private final RowChoice choice;
  private final PivotRow row;
  private final ColumnPath path;
  private final int[] tree;
  private final long lastPivot;
  private final double smallness;

  /** The top of the loose tree. */
  private int loose;

  private double step;

  private DualSimplex(Basis basis, Watch watch) {
    this.basis = basis;
    this.watch = watch;
    problem = basis.problem;
    arcs = DualStart.openMoves(basis, watch);
    watch.poll();
    int[] order = TopDown.order(basis);
    links = new LinkedTree(basis);
    links.reset(order);
    sizes = new SubtreeSizes(basis, arcs, order);
    choice = new RowChoice(basis, sizes);
    row = new PivotRow(basis, arcs);
    path = new ColumnPath(basis, sizes.below);
    tree = new int[basis.root + 1];
    smallness = problem.hasGains() ? SMALL_WITH_GAINS : SMALL_WITHOUT_GAINS;
    lastPivot = watch.pivots() + PIVOTS_PER_COLUMN * (problem.columns + 10);
  }

  /**
   * Runs from any basis, and leaves it linked but in need of fresh values and potentials. Costs may
   * have been shifted, so an optimal verdict means a feasible basis that is optimal or close to it.
   */
  public static Verdict solve(Basis basis, Watch watch) {
    return new DualSimplex(basis, watch).run();
  }

  private Verdict run() {
    for (loose = choice.choose(); loose >= 0; loose = choice.choose()) {
      if (watch.pivots() > lastPivot) {
        return new Verdict.Stalled();
      }
      row.close();
      release();
      if (!carryAway()) {
        double[] weights = new double[basis.root];
        for (int node = 0; node < weights.length; node++) {
          weights[node] = row.weight(node);
        }
        return new Verdict.Infeasible(weights);
      }
    }
    return new Verdict.Optimal();
  }

  /** Takes the leaving column out and to its bound, and opens the pivot row. */
  private void release() {
    int leaving = basis.column[loose];
    double violation = basis.violation(loose);
    boolean above = basis.value[loose] > basis.high[loose];
    cut(loose, above);
    basis.loosen(loose);
    path.trace(leaving, above ? -1 : 1);
    move(violation);
    int size = links.walk(loose, tree);
    watch.spend(size + row.update(tree, size, basis.value[loose] > 0 ? 1 : -1));
  }

  /** Returns false if no column can take the imbalance. */
  private boolean carryAway() {
    for (int move = row.nextMove(); move >= 0; move = row.nextMove()) {
      int entering = ResidualArcs.column(move);
      int direction = ResidualArcs.direction(move);
      path.trace(entering, direction);
      int blocking = ratioTest(problem.upper[entering] - problem.lower[entering]);
      if (!(step < Double.POSITIVE_INFINITY) || watch.pivots() > lastPivot) {
        break;
      }
      move(step);
      arcs.close(entering);
      watch.pivot(path.length);
      if (blocking == FLIP) {
        rest(entering, direction > 0, true);
      } else if (exchange(entering, direction, blocking)) {
        return true;
      }
    }
    // The node's slack takes what is left, which is harmless if it is only rounding.
    boolean rounding = Math.abs(basis.value[loose]) <= choice.floor;
    int slack = problem.slack(loose);
    arcs.close(slack);
    basis.link(loose, slack, problem.restingValue(slack, basis.state[slack]));
    basis.state[slack] = State.BASIC;
    return rounding;
  }

  /** Sets the step, and returns the entry of the path that limits it. */
  private int ratioTest(double range) {
    double small = smallness * Math.sqrt(sizes.below[loose]);
    int blocking = FLIP;
    int last = FLIP;
    step = range;
    for (int i = 0; i < path.length; i++) {
      int node = path.node[i];
      if (node == loose) {
        last = i;
      } else if (sizes.of(node) <= small) {
        double rate = path.rate[i];
        double room =
            rate > 0 ? basis.high[node] - basis.value[node] : basis.value[node] - basis.low[node];
        if (room < step * Math.abs(rate) && rate != 0 && room >= -choice.tolerance(node)) {
          step = room > 0 ? room / Math.abs(rate) : 0;
          blocking = i;
        }
      }
    }
    double imbalance = Math.abs(basis.value[loose]);
    if (last != FLIP && imbalance - choice.floor <= step * Math.abs(path.rate[last])) {
      step = Math.min(step, imbalance / Math.abs(path.rate[last]));
      return last;
    }
    return blocking;
  }

  /** Returns true if the loose tree is back in the forest. */
  private boolean exchange(int entering, int direction, int blocking) {
    int node = path.node[blocking];
    int top = path.endBelow(blocking, entering);
    boolean closes = path.side[blocking] == ColumnPath.BOTH;
    double value = problem.restingValue(entering, basis.state[entering]) + direction * step;
    if (node != loose) {
      cut(node, path.rate[blocking] > 0);
    }
    sizes.reverse(top, node);
    basis.state[entering] = State.BASIC;
    basis.reversePath(top, node, entering, value);
    for (int at = node; at != top; at = basis.predecessor[at]) {
      choice.touch(at);
    }
    if (closes) {
      basis.markCycle(top, true);
    }
    sizes.join(top);
    if (node != loose) {
      int size = links.walk(top, tree);
      double weight = closes ? 0 : basis.factor[top] * row.weight(basis.predecessor[top]);
      watch.spend(size + row.update(tree, size, weight));
    }
    links.attach(top);
    return node == loose;
  }

  /** Takes a node's column out of the basis, to rest at one of its bounds. */
  private void cut(int node, boolean atUpper) {
    rest(basis.column[node], atUpper, basis.low[node] < basis.high[node]);
    sizes.cut(node);
    links.detach(node);
    if (basis.onCycle[node]) {
      basis.markCycle(node, false);
    }
  }

  private void rest(int column, boolean atUpper, boolean canMove) {
    basis.state[column] = atUpper ? State.UPPER : State.LOWER;
    if (canMove) {
      arcs.open(column, basis.state[column], row.neutralCost(column));
    }
  }

  private void move(double amount) {
    if (amount != 0) {
      for (int i = 0; i < path.length; i++) {
        basis.value[path.node[i]] += amount * path.rate[i];
        choice.touch(path.node[i]);
      }
    }
  }
}
