package org.quasitree.solver.precise;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.quasitree.model.Network;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.Tolerances;
import org.quasitree.solver.simplex.TopDown;

/** The values and potentials of one basis, in 32 digits. */
final class WideBasis {
  /** A hundredth of what any flow may be out by. */
  private static final double HARMLESS = 1e-9;

  final Basis basis;
  final Problem problem;
  final Wide[] factor;
  final int[] depth;
  final Wide[] value;

  /** The largest term that went into each value, by which it is told from rounding. */
  final double[] valueScale;

  /** The node at which that term lies, and how the value changes with the demand there. */
  final int[] source;

  final double[] response;

  final Wide[] potential;

  /** On a cycle, 1 less the product of its factors; 1 at the root. */
  final Wide[] loss;

  private final Network network;
  private final int[] order;

  WideBasis(Network network, Basis basis) {
    this.network = network;
    this.basis = basis;
    problem = basis.problem;
    order = TopDown.order(basis);
    int room = basis.root + 1;
    factor = filled(room, Wide.ZERO);
    value = filled(room, Wide.ZERO);
    potential = filled(room, Wide.ZERO);
    loss = filled(room, Wide.ONE);
    depth = new int[room];
    valueScale = new double[room];
    source = new int[room];
    response = new double[room];
    Arrays.setAll(source, node -> node);
    Arrays.fill(response, 1);

    for (int node : order) {
      int above = basis.predecessor[node];
      factor[node] = Wide.of(-problem.entryAt(basis.column[node], above)).over(entry(node));
      depth[node] = basis.onCycle[node] ? 0 : depth[above] + 1;
    }
    forEachCycle(this::findLoss);
    findValues();
  }

  /** Returns the entry at a node of its own basic column. */
  Wide entry(int node) {
    int k = basis.column[node];
    return problem.tail[k] == node ? tailEntry(k) : Wide.of(problem.headEntry[k]);
  }

  /** A loop's entry is a difference, which the problem holds only to the nearest double. */
  Wide tailEntry(int k) {
    boolean loop = k < network.arcCount() && network.tail(k) == network.head(k);
    return loop && problem.tailEntry[k] != 0
        ? Wide.of(network.gain(k)).minus(Wide.of(network.draw(k)))
        : Wide.of(problem.tailEntry[k]);
  }

  /** Computes the potentials for these costs of the columns. */
  void price(IntToDoubleFunction cost) {
    forEachCycle(
        start -> {
          potential[start] = Wide.ZERO;
          Wide gain = Wide.ONE;
          int node = start;
          do {
            Wide term = gain.times(cost.applyAsDouble(basis.column[node])).over(entry(node));
            potential[start] = potential[start].plus(term.over(loss[start]));
            gain = gain.times(factor[node]);
            node = basis.predecessor[node];
          } while (node != start);
        });
    for (int i = 0; i < order.length; i++) {
      int node = order[i];
      if (!startsCycle(i)) {
        int above = basis.predecessor[node];
        Wide offset = Wide.of(cost.applyAsDouble(basis.column[node])).over(entry(node));
        potential[node] = offset.plus(factor[node].times(potential[above]));
        if (potential[node].size() <= Wide.NOISE * offset.size()) {
          potential[node] = Wide.ZERO;
        }
      }
    }
  }

  /** Returns by how much rounding in the model's own numbers may harmlessly move a value. */
  double rounding(int node) {
    return Math.min(Tolerances.ROUNDING * valueScale[node], HARMLESS);
  }

  /** Writes the nearest doubles into the basis. */
  Basis rounded() {
    for (int node : order) {
      basis.value[node] = value[node].value();
      basis.potential[node] = potential[node].value();
    }
    return basis;
  }

  /** Does the same, and puts on its bound a value in a tree that only rounding keeps from it. */
  Basis tidied() {
    rounded();
    for (int node : order) {
      for (double bound : new double[] {basis.low[node], basis.high[node]}) {
        if (!basis.onCycle[node] && Math.abs(value[node].above(bound)) <= rounding(node)) {
          basis.value[node] = bound;
        }
      }
    }
    return basis;
  }

  private void findLoss(int start) {
    Wide gain = factor[start];
    for (int node = basis.predecessor[start]; node != start; node = basis.predecessor[node]) {
      gain = gain.times(factor[node]);
    }
    int node = start;
    do {
      loss[node] = Wide.ONE.minus(gain);
      node = basis.predecessor[node];
    } while (node != start);
  }

  /** Until a node is settled, its value is what its column must bring there. */
  private void findValues() {
    for (int k = 0; k < problem.columns; k++) {
      double x = problem.restingValue(k, basis.state[k]);
      if (x != 0) {
        take(problem.tail[k], tailEntry(k).times(x));
        take(problem.head[k], Wide.of(x).times(problem.headEntry[k]));
      }
    }

    for (int i = order.length - 1; i >= 0; i--) {
      if (!basis.onCycle[order[i]]) {
        settle(order[i], true);
      }
    }
    forEachCycle(this::settleCycle);
  }

  private void take(int node, Wide term) {
    value[node] = value[node].minus(term);
    valueScale[node] = Math.max(valueScale[node], term.size());
  }

  private void settle(int node, boolean charge) {
    int above = basis.predecessor[node];
    if (charge) {
      value[above] = value[above].plus(value[node].times(factor[node]));
      if (valueScale[node] * factor[node].size() > valueScale[above]) {
        valueScale[above] = valueScale[node] * factor[node].size();
        source[above] = source[node];
        response[above] = response[node] * factor[node].value();
      }
    }
    value[node] = value[node].over(entry(node));
    valueScale[node] /= entry(node).size();
    response[node] /= entry(node).value();
  }

  private void settleCycle(int start) {
    Wide returning = Wide.ZERO;
    double scale = 0;
    int node = start;
    do {
      returning = returning.plus(value[node]).times(factor[node]);
      scale = Math.max(scale, valueScale[node]) * factor[node].size();
      node = basis.predecessor[node];
    } while (node != start);
    value[start] = value[start].plus(returning.over(loss[start]));
    valueScale[start] = Math.max(valueScale[start], scale / loss[start].size());
    do {
      settle(node, basis.predecessor[node] != start);
      node = basis.predecessor[node];
    } while (node != start);
  }

  private void forEachCycle(IntConsumer action) {
    for (int i = 0; i < order.length; i++) {
      if (startsCycle(i)) {
        action.accept(order[i]);
      }
    }
  }

  /** In the order, every other node of a cycle comes straight after its predecessor. */
  private boolean startsCycle(int i) {
    return basis.onCycle[order[i]] && (i == 0 || basis.predecessor[order[i]] != order[i - 1]);
  }

  private static Wide[] filled(int length, Wide with) {
    Wide[] array = new Wide[length];
    Arrays.fill(array, with);
    return array;
  }
}
