package org.quasitree.solver.dual;

import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Verdict;
import org.quasitree.solver.simplex.Watch;

/**
 * Pivots until no basic column is outside its bounds, keeping every other column unattractive.
 *
 * <p>The leaving column goes to its bound, which leaves a <em>loose tree</em> with an imbalance at
 * its top. The tree's potentials then move, and each column whose reduced cost reaches 0 carries
 * some of the imbalance away. It may run to its other bound, as in the bound-flipping ratio test.
 * It may fill a basic column, which it then replaces: the subtree below that column joins or quits
 * the loose tree, and the search goes on as in Dijkstra's algorithm. The column that carries the
 * last of the imbalance hangs the tree back in the forest.
 *
 * <p>A basic column with a large subtree is not allowed to stop the flow, since that subtree would
 * have to be read. It overruns its bound, and has its own turn later.
 */
public final class DualSimplex {
  /**
   * A subtree may stop the flow if its size is at most this times the square root of the loose
   * tree's. Without gains an overrun is cheap to mend, so fewer are worth preventing.
   */
  private static final double SMALL_WITH_GAINS = 5;

  private static final double SMALL_WITHOUT_GAINS = 2.5;

  /** The backlog is settled once so many times as much work has been done as that last took. */
  private static final int PATIENCE = 16;

  /** The work of a pivot apart from its walks, and that of a node in a row, in slots read. */
  public static final int PIVOT_WORK = 50;

  private static final int NODE_WORK = 5;

  /** No run that makes progress needs this many pivots for each column. */
  private static final long PIVOTS_PER_COLUMN = 200;

  private final Basis basis;
  private final Problem problem;
  private final Watch watch;
  private final ResidualArcs arcs;
  private final Forest forest;
  private final DualPricing pricing;
  private final PivotRow row;
  private final RatioTest ratio;

  /** What waits inside the loose tree, and what waits elsewhere. */
  private final Backlog inner;

  private final Backlog outer;
  private final double smallness;
  private long lastPivot;
  private long nextSettling;

  /** The top of the loose tree, and what must still be brought to it or taken from it. */
  private Node loose;

  private double imbalance;

  /** The loose tree's size, and the size at which larger subtrees may stop the flow. */
  private int looseSize;

  private int outgrown;

  /** Prepares to run from any basis with its values and potentials. */
  public DualSimplex(Basis basis, Watch watch) {
    this.basis = basis;
    this.watch = watch;
    problem = basis.problem;
    arcs = new ResidualArcs(problem);
    forest = new Forest(basis);
    pricing = new DualPricing(forest);
    row = new PivotRow(basis, arcs);
    ratio = new RatioTest(forest.root, pricing);
    inner = new Backlog(forest, pricing, 1);
    outer = new Backlog(forest, pricing, 2);
    smallness = problem.hasGains() ? SMALL_WITH_GAINS : SMALL_WITHOUT_GAINS;
    loose = forest.root;
    watch.poll();
    DualStart.openMoves(basis, arcs, this::shift, watch);
    for (int index = basis.root - 1; index >= 0; index--) {
      Node node = forest.nodes[index];
      node.degree = 1 + arcs.degree(index);
      node.growth = node.degree;
      outer.add(node);
    }
    outer.settle();
    pricing.setFloor();
  }

  /**
   * Runs from any basis, and leaves it linked but in need of fresh values and potentials. Costs may
   * have been shifted, so an optimal verdict means a feasible basis that is optimal or close to it.
   */
  public static Verdict solve(Basis basis, Watch watch) {
    DualSimplex simplex = new DualSimplex(basis, watch);
    Verdict verdict = simplex.run();
    simplex.store();
    return verdict;
  }

  /** Writes the forest into the basis, which then needs fresh values and potentials. */
  public void store() {
    forest.store(basis);
  }

  /** Pivots until the basis is feasible, or a row shows that none is. */
  public Verdict run() {
    lastPivot = watch.pivots() + PIVOTS_PER_COLUMN * (problem.columns + 10);
    for (int index = choose(); index != DualPricing.NONE; index = choose()) {
      boolean mended = mend(forest.nodes[index]);
      if (watch.pivots() > lastPivot) {
        row.close();
        return new Verdict.Stalled();
      }
      if (!mended) {
        double[] weights = new double[basis.root];
        for (int node = 0; node < weights.length; node++) {
          weights[node] = row.weight(node);
        }
        row.close();
        return new Verdict.Infeasible(weights);
      }
      row.close();
    }
    return new Verdict.Optimal();
  }

  /**
   * Gives other bounds to a column that neither is nor becomes fixed or free. If it is nonbasic, it
   * moves with its bound, which must stay finite.
   */
  public void changeBounds(int column, double lower, double upper) {
    byte state = basis.state[column];
    double before = problem.restingValue(column, state);
    problem.lower[column] = lower;
    problem.upper[column] = upper;
    if (state != State.BASIC) {
      shift(column, problem.restingValue(column, state) - before);
      return;
    }
    Node tail = forest.nodes[problem.tail[column]];
    Node node = tail.column == column ? tail : forest.nodes[problem.head[column]];
    node.low = lower;
    node.high = upper;
    pricing.touch(node);
  }

  /** Leaves it to the basic columns to make up for a change in a nonbasic one. */
  private void shift(int column, double change) {
    Node tail = forest.nodes[problem.tail[column]];
    Node head = forest.nodes[problem.head[column]];
    tail.need -= change * problem.tailEntry[column];
    head.need -= change * problem.headEntry[column];
    outer.add(tail);
    outer.add(head);
  }

  private int choose() {
    do {
      boolean due =
          watch.work() >= nextSettling || !pricing.isSweeping() && !pricing.hasInfeasible();
      if (due && !outer.isEmpty()) {
        long work = 2L * outer.settle();
        watch.spend(work);
        nextSettling = watch.work() + PATIENCE * work;
      }
    } while (pricing.isSweeping() && pricing.advance());
    return pricing.choose();
  }

  /** Takes a node's column out of the basis, and returns false if nothing can take its place. */
  private boolean mend(Node node) {
    int count = forest.list(node);
    outer.settleListed(count);
    watch.spend((long) NODE_WORK * count);
    if (pricing.isInfeasible(node)) {
      release(node, count, node.value > node.high ? node.high : node.low, 0);
      return flipBounds(Double.POSITIVE_INFINITY);
    }
    if (node.column != Node.ARTIFICIAL) {
      return true;
    }
    // The guessed potential goes towards 0, where the slack can take over if no arc has.
    double potential = row.potential(node.index);
    release(node, count, node.value, potential > 0 ? -1 : 1);
    return flipBounds(Math.abs(potential));
  }

  /**
   * Puts the leaving column at a bound, and opens the pivot row on the tree that has been listed.
   *
   * @param sign the way in which the potentials go if there is no imbalance
   */
  private void release(Node top, int count, double bound, double sign) {
    Node parent = top.parent;
    double need = (top.value - bound) / top.inverse;
    boolean wasCycle = top.onCycle;
    double net = wasCycle ? need * (1 - Forest.cycleGain(top)) : need;
    loose = top;
    imbalance = Math.abs(net);
    setLooseSize(top.size);
    cut(top, top.value > top.high);
    if (wasCycle) {
      forest.measure(count);
    }
    top.parent = forest.root;
    top.onCycle = true;
    top.size = Integer.MAX_VALUE;
    top.need = need;
    row.update(forest.tree, count, sign != 0 ? sign : net > 0 ? 1 : -1, true);
    carry(parent, -need * top.factor);
  }

  private void setLooseSize(int size) {
    looseSize = size;
    outgrown = size + size / 2 + 1;
    ratio.small = (int) (smallness * Math.sqrt(1.25 * size));
  }

  /**
   * Lets columns in until one takes the last of the imbalance, and returns false if the row proves
   * that none can. Only a row without pivots does: a subtree that joins or quits the loose tree may
   * hold a backlog, of which the imbalance knows nothing.
   */
  private boolean flipBounds(double longestStep) {
    long before = watch.pivots();
    for (int move = row.nextMove(longestStep);
        move != PivotRow.NO_MOVE && watch.pivots() <= lastPivot;
        move = row.nextMove(longestStep)) {
      if (enter(ResidualArcs.column(move), ResidualArcs.direction(move))) {
        return true;
      }
      if (looseSize >= outgrown) {
        watch.spend(2L * inner.settle());
        setLooseSize(looseSize);
      }
    }
    // The node's slack takes what is left, and has its own turn if that is more than rounding.
    int slack = problem.slack(loose.index);
    arcs.closeBoth(slack);
    hang(loose, slack, problem.restingValue(slack, basis.state[slack]), false);
    return imbalance <= pricing.floor || watch.pivots() > before;
  }

  /** Makes one pivot, and returns true if the loose tree is back in the forest. */
  private boolean enter(int entering, int direction) {
    Node near = forest.nodes[problem.tail[entering]];
    Node far = forest.nodes[problem.head[entering]];
    double nearNeed = -direction * problem.tailEntry[entering];
    double farNeed = -direction * problem.headEntry[entering];
    if (!row.holds(near)) {
      Node node = near;
      near = far;
      far = node;
      double need = nearNeed;
      nearNeed = farNeed;
      farNeed = need;
    }
    boolean joined = row.holds(far);
    double rate = -nearNeed * row.weight(near.index) - farNeed * row.weight(far.index);
    double range = problem.upper[entering] - problem.lower[entering];
    ratio.run(range, near, nearNeed, far, farNeed, joined);
    double step = ratio.step;
    boolean last = !(imbalance - pricing.floor > step * rate);
    if (last) {
      step = imbalance < step * rate ? imbalance / rate : step;
    }
    if (step != 0) {
      imbalance -= step * rate;
      carry(near, step * nearNeed);
      carry(far, step * farNeed);
    }
    arcs.closeBoth(entering);
    watch.pivot(PIVOT_WORK + 2 * ratio.climbed + row.read);
    ratio.climbed = 0;
    row.read = 0;
    if (!last && ratio.blocking == forest.root) {
      rest(entering, direction > 0);
      return false;
    }
    double value = problem.restingValue(entering, basis.state[entering]) + direction * step;
    if (last) {
      hang(near, entering, value, joined);
    } else {
      exchange(entering, value);
    }
    return last;
  }

  /** Replaces the column that has been filled, and moves its subtree. */
  private void exchange(int entering, double value) {
    Node leaving = ratio.blocking;
    Node top = ratio.end;
    looseSize -= row.holds(leaving) ? leaving.size : 0;
    cut(leaving, ratio.atUpper);
    basis.state[entering] = State.BASIC;
    forest.reversePath(top, leaving, entering, value);
    touchPath(leaving, top);
    int count = forest.list(top);
    forest.measure(count);
    boolean inside = !ratio.closes && row.holds(top.parent);
    looseSize += inside ? top.size : 0;
    if (ratio.closes) {
      Forest.markCycle(top, true);
    } else {
      grow(top.parent, top.size);
    }
    row.update(forest.tree, count, inside ? top.factor * row.weight(top.parent.index) : 0, inside);
    watch.spend((long) NODE_WORK * count);
  }

  /** Hangs the loose tree from one of its nodes, by a column that may close a cycle in it. */
  private void hang(Node top, int entering, double value, boolean closes) {
    if (!inner.isEmpty()) {
      watch.spend(2L * inner.settle());
    }
    loose.onCycle = false;
    loose.size = looseSize;
    loose.growth = 0;
    if (Math.abs(loose.need) > pricing.floor) {
      outer.add(loose);
    } else {
      loose.need = 0;
    }
    basis.state[entering] = State.BASIC;
    forest.reversePath(top, loose, entering, value);
    touchPath(loose, top);
    if (closes) {
      Forest.markCycle(top, true);
    } else {
      grow(top.parent, top.size);
    }
  }

  private void touchPath(Node from, Node to) {
    for (Node node = from; node != to; node = node.parent) {
      pricing.touch(node);
    }
  }

  /** Takes a node's column out of the basis, to lie at one of its bounds. */
  private void cut(Node node, boolean atUpper) {
    if (node.column != Node.ARTIFICIAL) {
      if (node.low < node.high) {
        rest(node.column, atUpper);
      } else {
        basis.state[node.column] = atUpper ? State.UPPER : State.LOWER;
      }
    }
    if (node.onCycle) {
      Forest.markCycle(node, false);
    } else {
      grow(node.parent, -node.size);
    }
    forest.detach(node);
  }

  private void rest(int column, boolean atUpper) {
    byte state = atUpper ? State.UPPER : State.LOWER;
    basis.state[column] = state;
    arcs.open(column, state, row.neutralCost(column));
  }

  /** Brings an amount to a node through the small subtrees above it, and leaves the rest. */
  private void carry(Node start, double amount) {
    Node node = start;
    double need = amount;
    int small = ratio.small;
    for (; node.size <= small; node = node.parent) {
      if (node.onCycle) {
        carryRound(node, need / (1 - Forest.cycleGain(node)));
        return;
      }
      node.value += need * node.inverse;
      need *= node.factor;
      pricing.touch(node);
    }
    node.need += need;
    defer(node);
  }

  private void carryRound(Node start, double amount) {
    Node node = start;
    double need = amount;
    do {
      node.value += need * node.inverse;
      need *= node.factor;
      pricing.touch(node);
      node = node.parent;
    } while (node != start);
  }

  /** Adds to the sizes of the small subtrees above a node, and leaves the rest. */
  private void grow(Node start, int amount) {
    Node node = start;
    int growth = amount;
    int small = ratio.small;
    for (; node.size <= small && !node.onCycle; node = node.parent) {
      growth += node.growth;
      node.growth = 0;
      node.size += growth;
    }
    node.growth += growth;
    defer(node);
  }

  private void defer(Node node) {
    if (node != loose) {
      (row.holds(node) ? inner : outer).add(node);
    }
  }
}
