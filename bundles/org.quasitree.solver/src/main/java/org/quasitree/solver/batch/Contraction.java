package org.quasitree.solver.batch;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;

/**
 * The small problem in which only a batch of candidates may enter, and the way back from it.
 *
 * <p>Pivots on the candidates can change only the basic columns on the paths above their ends. Of
 * those paths' nodes it keeps the ends, and the nodes where two paths meet. Each stretch between
 * two kept nodes carries one flow, and so becomes one column, a <em>chain</em>, bounded by its
 * tightest members. Chain i starts at kept node i; the candidates follow the chains.
 */
final class Contraction {
  private static final int NOT_KEPT = -1;

  private final Basis basis;
  private final Problem problem;
  private final IntConsumer resting;
  private final int[] number;
  private final int[] kept;

  /** The batch in which each node was last found on a path. */
  private final int[] onPath;

  /** For each chain: its last node, and the nodes whose columns set its two bounds. */
  private final int[] last;

  private final int[] lowerMember;
  private final int[] upperMember;
  private final int[] lastColumn;
  private final double[] lastValue;
  private int keptCount;
  private int batch;

  /**
   * Makes room for batches of up to so many candidates.
   *
   * @param resting is told of each column that leaves the basis
   */
  Contraction(Basis basis, int most, IntConsumer resting) {
    this.resting = resting;
    this.basis = basis;
    problem = basis.problem;
    number = new int[basis.root + 1];
    Arrays.fill(number, NOT_KEPT);
    onPath = new int[basis.root + 1];
    kept = new int[Math.min(basis.root, 4 * most)];
    last = new int[kept.length];
    lowerMember = new int[kept.length];
    upperMember = new int[kept.length];
    lastColumn = new int[kept.length];
    lastValue = new double[kept.length];
  }

  /** Returns the small problem's basis, in which each chain's value is its change from now. */
  Basis contract(int[] candidates, int count) {
    batch++;
    keptCount = 0;
    for (int i = 0; i < count; i++) {
      span(problem.tail[candidates[i]]);
      span(problem.head[candidates[i]]);
    }
    number[basis.root] = keptCount;
    Problem small = new Problem(keptCount, keptCount + count);
    Basis start = new Basis(small, new byte[small.columns]);
    for (int chain = 0; chain < keptCount; chain++) {
      setChain(small, chain);
      start.link(chain, chain, 0);
    }
    for (int i = 0; i < count; i++) {
      int k = candidates[i];
      int column = keptCount + i;
      small.tail[column] = number[problem.tail[k]];
      small.head[column] = number[problem.head[k]];
      small.tailEntry[column] = problem.tailEntry[k];
      small.headEntry[column] = problem.headEntry[k];
      small.setLimits(column, problem.cost[k], problem.lower[k], problem.upper[k]);
      start.state[column] = basis.state[k];
    }
    return start;
  }

  /** Makes the small basis's pivots in the large one. */
  void expand(Basis result, int[] candidates, int count) {
    double[] values = result.columnValues();
    for (int chain = 0; chain < keptCount; chain++) {
      moveChain(chain, values[chain]);
      if (result.column[chain] != chain) {
        turnChain(chain, result.state[chain]);
      }
    }
    for (int i = 0; i < count; i++) {
      basis.state[candidates[i]] = result.state[keptCount + i];
    }
    for (int i = 0; i < keptCount; i++) {
      int column = result.column[i];
      if (column >= keptCount) {
        basis.link(kept[i], candidates[column - keptCount], values[column]);
      } else if (column != i) {
        basis.link(kept[i], lastColumn[column], lastValue[column]);
      }
    }
    for (int i = 0; i < keptCount; i++) {
      number[kept[i]] = NOT_KEPT;
    }
  }

  /** Keeps a node, and marks the path above it as far as one that is marked already. */
  private void span(int start) {
    int node = start;
    keep(node);
    while (node != basis.root && onPath[node] != batch) {
      onPath[node] = batch;
      node = basis.predecessor[node];
    }
    keep(node);
  }

  private void keep(int node) {
    if (number[node] == NOT_KEPT && node != basis.root) {
      number[node] = keptCount;
      kept[keptCount++] = node;
    }
  }

  /** One unit of a chain brings one unit to its first node. */
  private void setChain(Problem small, int chain) {
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    double cost = 0;
    double need = 1;
    int node = kept[chain];
    do {
      double rate = need * basis.inverse[node];
      double down = ((rate > 0 ? basis.low[node] : basis.high[node]) - basis.value[node]) / rate;
      double up = ((rate > 0 ? basis.high[node] : basis.low[node]) - basis.value[node]) / rate;
      if (down > lower) {
        lower = down;
        lowerMember[chain] = rate > 0 ? node : ~node;
      }
      if (up < upper) {
        upper = up;
        upperMember[chain] = rate > 0 ? ~node : node;
      }
      cost += need * basis.offset[node];
      need *= basis.factor[node];
      last[chain] = node;
      node = basis.predecessor[node];
    } while (number[node] == NOT_KEPT);
    boolean loop = number[node] == chain;
    small.tail[chain] = chain;
    small.head[chain] = loop ? keptCount : number[node];
    small.tailEntry[chain] = loop ? 1 - need : 1;
    small.headEntry[chain] = loop ? 0 : -need;
    small.setLimits(chain, cost, lower < 0 ? lower : 0, upper > 0 ? upper : 0);
  }

  private void moveChain(int chain, double change) {
    double need = change;
    int node = kept[chain];
    while (need != 0) {
      basis.value[node] += need * basis.inverse[node];
      need = node == last[chain] ? 0 : need * basis.factor[node];
      node = basis.predecessor[node];
    }
  }

  /**
   * Hangs a chain's inner nodes from its first node: all of them if it is still basic, and else
   * those below the member that leaves.
   */
  private void turnChain(int chain, byte state) {
    int end = last[chain];
    lastColumn[chain] = basis.column[end];
    lastValue[chain] = basis.value[end];
    if (state != State.BASIC) {
      int member = state == State.LOWER ? lowerMember[chain] : upperMember[chain];
      end = member < 0 ? ~member : member;
      basis.state[basis.column[end]] = member < 0 ? State.UPPER : State.LOWER;
      resting.accept(basis.column[end]);
    }
    int first = kept[chain];
    if (end != first) {
      basis.reversePath(basis.predecessor[first], end, basis.column[first], basis.value[first]);
    }
  }
}
