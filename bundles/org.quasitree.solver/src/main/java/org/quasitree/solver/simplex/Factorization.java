package org.quasitree.solver.simplex;

/**
 * Arranges the columns that are marked basic into quasi-trees. It accepts any states: a column too
 * many, or one that closes a singular cycle, is put at a bound, and a tree with no cycle is given a
 * slack.
 */
public final class Factorization {
  private final Problem problem;
  private final Basis basis;
  private final byte[] state;

  /** Union-find over the pieces joined so far. */
  private final int[] group;

  /** For a piece that has its cycle, the column that closed it, plus one. */
  private final int[] closer;

  private final int[] degree;

  /** The exclusive or of a node's tree columns: at a leaf, its only one. */
  private final int[] incident;

  private Factorization(Problem problem, byte[] state) {
    this.problem = problem;
    this.state = state;
    basis = new Basis(problem, state);
    group = new int[problem.nodes];
    closer = new int[problem.nodes];
    degree = new int[problem.nodes];
    incident = new int[problem.nodes];
  }

  /** Returns the basis for these states, which it takes over, with its values and potentials. */
  public static Basis of(Problem problem, byte[] state) {
    Basis basis = new Factorization(problem, state).arrange();
    refresh(basis);
    return basis;
  }

  /** Returns the basis in which each node has the given one-ended column. */
  public static Basis ofSingles(Problem problem, byte[] state, int[] column) {
    Basis basis = new Basis(problem, state);
    for (int node = 0; node < problem.nodes; node++) {
      state[column[node]] = State.BASIC;
      basis.link(node, column[node], 0);
    }
    BasicSolution.compute(basis);
    return basis;
  }

  /** Goes over the cycles of a linked basis, and computes its values and potentials afresh. */
  public static void refresh(Basis basis) {
    int[] order = TopDown.order(basis);
    boolean changed = false;
    for (int i = 0; i < order.length; i++) {
      if (basis.onCycle[order[i]]) {
        int top = order[i];
        while (order[i] != basis.predecessor[top]) {
          i++;
        }
        changed |= settleCycle(basis, top);
      }
    }
    BasicSolution.compute(basis, changed ? TopDown.order(basis) : order);
  }

  private Basis arrange() {
    int nodes = problem.nodes;
    for (int node = 0; node < nodes; node++) {
      group[node] = node;
    }
    for (int k = 0; k < problem.columns; k++) {
      admit(k);
    }
    for (int node = 0; node < nodes; node++) {
      if (group[node] == node) {
        linkTop(node);
      }
    }
    for (int node = 0; node < nodes; node++) {
      peel(node);
    }
    return basis;
  }

  private void admit(int k) {
    if (!(state[k] == State.BASIC ? join(k) : problem.canRest(k, state[k]))) {
      state[k] = problem.restingState(k);
    }
  }

  private boolean join(int k) {
    int tail = problem.tail[k];
    int head = problem.head[k];
    if (tail == problem.nodes) {
      return false;
    }
    int one = find(tail);
    int other = head == problem.nodes ? one : find(head);
    if (closer[one] != 0 && closer[other] != 0) {
      return false;
    }
    if (one == other) {
      closer[one] = k + 1;
      return true;
    }
    int kept = Math.min(one, other);
    closer[kept] = closer[one] + closer[other];
    group[Math.max(one, other)] = kept;
    degree[tail]++;
    degree[head]++;
    incident[tail] ^= k;
    incident[head] ^= k;
    return true;
  }

  private int find(int start) {
    int node = start;
    while (group[node] != node) {
      group[node] = group[group[node]];
      node = group[node];
    }
    return node;
  }

  /** Links the node towards which a piece's tree is directed; it is never peeled. */
  private void linkTop(int piece) {
    int k = closer[piece] != 0 ? closer[piece] - 1 : problem.slack(piece);
    state[k] = State.BASIC;
    basis.link(problem.tail[k], k, 0);
    degree[problem.tail[k]] = -1;
  }

  private void peel(int start) {
    int node = start;
    while (degree[node] == 1) {
      int k = incident[node];
      basis.link(node, k, 0);
      degree[node] = 0;
      node = basis.predecessor[node];
      incident[node] ^= k;
      degree[node]--;
    }
  }

  /**
   * Refuses a singular cycle, and directs any other so that going round it shrinks errors.
   *
   * @return whether any predecessor changed
   */
  private static boolean settleCycle(Basis basis, int top) {
    Problem problem = basis.problem;
    int k = basis.column[top];
    double gain = basis.cycleGain(top);
    if (Math.abs(1 - gain) <= Tolerances.EQUAL / 2 || Double.isNaN(gain)) {
      basis.state[k] = problem.restingState(k);
      basis.state[problem.slack(top)] = State.BASIC;
      basis.link(top, problem.slack(top), 0);
      return true;
    }
    if (Math.abs(gain) > 1) {
      basis.reversePath(basis.predecessor[top], top, k, 0);
      return true;
    }
    return false;
  }
}
