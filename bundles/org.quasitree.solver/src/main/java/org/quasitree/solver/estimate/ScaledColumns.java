package org.quasitree.solver.estimate;

import org.quasitree.solver.simplex.Problem;

/**
 * The columns as the estimate moves them: in single precision, since a round is bound by memory,
 * and each shifted to start from 0 and scaled so that all take the same step. Flows count in usual
 * flows, and prices in the usual price.
 *
 * <p>The nodes' numbers come in pairs. In a round they are the potential and the shortage.
 */
final class ScaledColumns {
  /** No flow moves by more than so many usual flows, which keeps the bounds finite. */
  private static final double REACH = 1e4;

  /** The share of an idle column's weight that still damps its nodes' steps. */
  private static final float IDLE_WEIGHT = 0.1f;

  private static final int FLOW = 0;
  private static final int COST = 1;
  private static final int AT_TAIL = 2;
  private static final int AT_HEAD = 3;
  private static final int RANGE = 4;
  private static final int EARLIER_FLOW = 5;
  private static final int WIDTH = 6;

  /** Each node's demand, less what the columns bring when their shifted flows are 0. */
  final double[] demand;

  private final Problem problem;
  private final double usualFlow;
  private final float[] numbers;

  /** The columns after these are all fixed, as most slacks are. */
  private final int count;

  /** The columns that move in this period: two-ended ones from the front, others from the back. */
  private final int[] active;

  private int twoEnded;
  private int firstOneEnded;

  ScaledColumns(Problem problem, double usualFlow, double usualPrice) {
    this.problem = problem;
    this.usualFlow = usualFlow;
    demand = problem.demand.clone();
    int end = problem.columns;
    while (end > 0 && problem.isFixed(end - 1)) {
      end--;
      take(end, problem.lower[end]);
    }
    count = end;
    numbers = new float[WIDTH * count];
    active = new int[count];
    for (int k = 0; k < count; k++) {
      scale(k, 1 / usualPrice);
    }
  }

  private void scale(int k, double perPrice) {
    double rest = problem.restingValue(k);
    double least = least(k, rest);
    double most = rest + REACH * usualFlow;
    most = problem.upper[k] < most ? problem.upper[k] : most;
    take(k, least);
    if (most > least && problem.tail[k] != problem.nodes) {
      double unit = unit(k);
      double perFlow = 1 / (unit * usualFlow);
      float[] data = numbers;
      int at = WIDTH * k;
      data[at + EARLIER_FLOW] = (float) ((rest - least) * perFlow);
      data[at + FLOW] = data[at + EARLIER_FLOW];
      data[at + COST] = (float) (problem.cost[k] * unit * perPrice);
      data[at + AT_TAIL] = (float) (problem.tailEntry[k] * unit);
      data[at + AT_HEAD] = (float) (problem.headEntry[k] * unit);
      data[at + RANGE] = (float) ((most - least) * perFlow);
    }
  }

  private double least(int k, double rest) {
    double least = rest - REACH * usualFlow;
    return problem.lower[k] > least ? problem.lower[k] : least;
  }

  /** A column's weight is the geometric mean of its range and the usual flow. */
  private double unit(int k) {
    double range = (problem.upper[k] - problem.lower[k]) / usualFlow;
    double weight = Math.sqrt(range < Scales.WIDEST ? range : Scales.WIDEST);
    return Math.sqrt(weight / (Math.abs(problem.tailEntry[k]) + Math.abs(problem.headEntry[k])));
  }

  private void take(int k, double flow) {
    if (flow != 0) {
      demand[problem.tail[k]] -= problem.tailEntry[k] * flow;
      demand[problem.head[k]] -= problem.headEntry[k] * flow;
    }
  }

  /** Returns a column's flow in the problem's own units. */
  double flow(int k) {
    double rest = problem.restingValue(k);
    double flow = k < count ? least(k, rest) + numbers[WIDTH * k] * unit(k) * usualFlow : rest;
    return Double.isFinite(flow) ? flow : rest;
  }

  /**
   * Chooses the columns of a period. One is idle if it lies at a bound, and is further from leaving
   * it than its potentials last moved.
   *
   * @param prices each node's potential, and how far that last moved
   * @param sums to which are added each node's shortage from idle columns, and its columns' weight
   * @return the sum of the squares of the flows' changes in the last period
   */
  double select(float[] prices, float[] sums) {
    twoEnded = 0;
    firstOneEnded = count;
    double moved = 0;
    for (int k = 0; k < count; k++) {
      moved += consider(k, prices, sums);
    }
    return moved;
  }

  private double consider(int k, float[] prices, float[] sums) {
    float[] data = numbers;
    int at = WIDTH * k;
    int tail = 2 * problem.tail[k];
    int head = 2 * problem.head[k];
    double change = Math.abs((double) (data[at + EARLIER_FLOW] - data[at + FLOW]));
    float flow = data[at + FLOW];
    float atTail = data[at + AT_TAIL];
    float atHead = data[at + AT_HEAD];
    float tailSize = (float) Math.abs((double) atTail);
    float headSize = (float) Math.abs((double) atHead);
    float reduced = data[at + COST] - atTail * prices[tail] - atHead * prices[head];
    float margin = tailSize * prices[tail + 1] + headSize * prices[head + 1];
    float weight = tailSize + headSize;
    // Over-relaxed steps only come near a bound, from both sides.
    float near = (float) change * 0.125f;
    if (reduced >= margin && flow <= near) {
      flow = 0;
      weight *= IDLE_WEIGHT;
    } else if (-reduced >= margin && flow + near >= data[at + RANGE]) {
      flow = data[at + RANGE];
      weight *= IDLE_WEIGHT;
      sums[tail] -= atTail * flow;
      sums[head] -= atHead * flow;
    } else if (atHead != 0) {
      active[twoEnded++] = k;
    } else {
      active[--firstOneEnded] = k;
    }
    data[at + FLOW] = flow;
    data[at + EARLIER_FLOW] = flow;
    sums[tail + 1] += weight * tailSize;
    sums[head + 1] += weight * headSize;
    return change * change;
  }

  /** Moves each flow, and takes from the shortages what it would bring if it moved twice as far. */
  void step(float[] nodes, float length, float relaxation) {
    stepTwoEnded(nodes, length, relaxation / 2);
    stepOneEnded(nodes, length, relaxation / 2);
  }

  private void stepTwoEnded(float[] nodes, float length, float halfRelaxation) {
    float[] data = numbers;
    int[] columns = active;
    int[] tails = problem.tail;
    int[] heads = problem.head;
    for (int i = 0, end = twoEnded; i < end; i++) {
      int k = columns[i];
      int at = WIDTH * k;
      int tail = 2 * tails[k];
      int head = 2 * heads[k];
      float flow = data[at + FLOW];
      float atTail = data[at + AT_TAIL];
      float atHead = data[at + AT_HEAD];
      float worth = atTail * nodes[tail] + atHead * nodes[head];
      float ahead = twiceWithin(flow + length * (worth - data[at + COST]), data[at + RANGE]) - flow;
      data[at + FLOW] = flow + halfRelaxation * (ahead - flow);
      nodes[tail + 1] -= atTail * ahead;
      nodes[head + 1] -= atHead * ahead;
    }
  }

  private void stepOneEnded(float[] nodes, float length, float halfRelaxation) {
    float[] data = numbers;
    int[] columns = active;
    int[] tails = problem.tail;
    for (int i = firstOneEnded; i < columns.length; i++) {
      int k = columns[i];
      int at = WIDTH * k;
      int tail = 2 * tails[k];
      float flow = data[at + FLOW];
      float atTail = data[at + AT_TAIL];
      float worth = atTail * nodes[tail];
      float ahead = twiceWithin(flow + length * (worth - data[at + COST]), data[at + RANGE]) - flow;
      data[at + FLOW] = flow + halfRelaxation * (ahead - flow);
      nodes[tail + 1] -= atTail * ahead;
    }
  }

  /** Returns twice the nearest number from 0 to a range, without a branch. */
  private static float twiceWithin(double wish, double range) {
    return (float) (Math.abs(wish) - Math.abs(wish - range) + range);
  }
}
