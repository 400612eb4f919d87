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
    BasicSolution.compute(basis);
    return basis;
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
    for (int node = 0; node < nodes; node++) {
      if (group[node] == node && closer[node] != 0 && problem.head[closer[node] - 1] != nodes) {
        settleCycle(closer[node] - 1);
      }
    }
    return basis;
  }

  private void admit(int k) {
    byte at = state[k];
    boolean valid =
        at == State.BASIC
            ? join(k)
            : at != State.FREE && Double.isFinite(problem.restingValue(k, at));
    if (!valid) {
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

  /** Refuses a singular cycle, and directs any other so that going round it shrinks errors. */
  private void settleCycle(int k) {
    int top = problem.tail[k];
    double gain = basis.cycleGain(top);
    if (Math.abs(1 - gain) <= Tolerances.EQUAL / 2 || Double.isNaN(gain)) {
      state[k] = problem.restingState(k);
      state[problem.slack(top)] = State.BASIC;
      basis.link(top, problem.slack(top), 0);
    } else if (Math.abs(gain) > 1) {
      basis.reversePath(problem.head[k], top, k, 0);
    }
  }
}
