package org.quasitree.solver.precise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Tolerances;

/**
 * The basic columns that change as one column enters, with their rates in 32 digits. A cycle whose
 * gain agrees with 1 to twelve digits neither gains nor loses, so the path ends where it closes.
 */
final class WidePath {
  /** The basic column of a node, and its change for each unit that the entering column moves. */
  record Step(int node, int column, Wide rate) {}

  final int entering;
  final int direction;
  final List<Step> steps = new ArrayList<>();

  /** The change in cost for each unit. */
  final double slope;

  /** The column whose cost has the largest part in the slope, its rate, and the part's size. */
  int dearest;

  double dearestRate;
  double largestTerm;

  private final WideBasis wide;
  private final Basis basis;

  WidePath(WideBasis wide, int entering, int direction, IntToDoubleFunction cost) {
    this.wide = wide;
    this.entering = entering;
    this.direction = direction;
    basis = wide.basis;
    trace();
    Wide sum = term(entering, Wide.of(direction), cost);
    for (Step step : steps) {
      sum = sum.plus(term(step.column, step.rate, cost));
    }
    slope = sum.value();
  }

  private Wide term(int column, Wide rate, IntToDoubleFunction cost) {
    Wide term = rate.times(cost.applyAsDouble(column));
    if (term.size() > largestTerm) {
      largestTerm = term.size();
      dearest = column;
      dearestRate = rate.value();
    }
    return term;
  }

  private void trace() {
    int tail = wide.problem.tail[entering];
    int head = wide.problem.head[entering];
    Wide tailNeed = wide.tailEntry(entering).times(-direction);
    Wide headNeed = Wide.of(-direction * wide.problem.headEntry[entering]);
    while (tail != head && wide.depth[tail] + wide.depth[head] > 0) {
      if (wide.depth[tail] >= wide.depth[head]) {
        tailNeed = add(tail, tailNeed);
        tail = basis.predecessor[tail];
      } else {
        headNeed = add(head, headNeed);
        head = basis.predecessor[head];
      }
    }
    if (tail == head) {
      if (!cancel(tailNeed, headNeed)) {
        climb(tail, tailNeed.plus(headNeed));
      }
    } else if (onOneCycle(tail, head)) {
      shareCycle(tail, tailNeed, head, headNeed);
    } else {
      climb(tail, tailNeed);
      climb(head, headNeed);
    }
  }

  private void shareCycle(int tail, Wide tailNeed, int head, Wide headNeed) {
    Wide fromHead = headNeed.times(gain(head, tail));
    Wide fromTail = tailNeed.times(gain(tail, head));
    if (cancel(tailNeed, fromHead)) {
      follow(head, tail, headNeed);
    } else if (cancel(headNeed, fromTail)) {
      follow(tail, head, tailNeed);
    } else {
      follow(tail, head, tailNeed.plus(fromHead).over(wide.loss[tail]));
      follow(head, tail, headNeed.plus(fromTail).over(wide.loss[tail]));
    }
  }

  private void climb(int start, Wide startNeed) {
    int node = start;
    Wide need = startNeed;
    for (; !basis.onCycle[node]; node = basis.predecessor[node]) {
      need = add(node, need);
    }
    if (node != basis.root) {
      follow(node, node, need.over(wide.loss[node]));
    }
  }

  private void follow(int from, int to, Wide startNeed) {
    int node = from;
    Wide need = startNeed;
    do {
      need = add(node, need);
      node = basis.predecessor[node];
    } while (node != to);
  }

  private Wide add(int node, Wide need) {
    if (need.value() != 0) {
      steps.add(new Step(node, basis.column[node], need.over(wide.entry(node))));
    }
    return need.times(wide.factor[node]);
  }

  private boolean onOneCycle(int one, int other) {
    int node = one;
    do {
      node = basis.predecessor[node];
    } while (node != one && node != other);
    return node == other;
  }

  private Wide gain(int from, int to) {
    Wide gain = Wide.ONE;
    for (int node = from; node != to; node = basis.predecessor[node]) {
      gain = gain.times(wide.factor[node]);
    }
    return gain;
  }

  private static boolean cancel(Wide one, Wide other) {
    return one.plus(other).size() <= Tolerances.EQUAL * one.size();
  }
}
