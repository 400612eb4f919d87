package org.quasitree.solver.ranging;

import java.util.Optional;
import org.quasitree.model.Network;
import org.quasitree.model.Sense;
import org.quasitree.solver.Monitor;
import org.quasitree.solver.simplex.State;

/**
 * The range of each arc's cost. If a basic column b stands in for α units of a non-basic column j,
 * a rise of t in b's cost lowers j's reduced cost by α·t. So one walk along the path of each
 * non-basic column gives every basic column the limit that it sets.
 */
public final class CostRanging {
  /** Two deliveries that agree to twelve digits cancel. */
  private static final double CANCELLATION = 1e-12;

  private static final int STEPS_BETWEEN_POLLS = 1 << 18;

  private final FinalBasis basis;
  private final Monitor monitor;

  /** The changes to the cost of each node's basic column that keep the basis optimal. */
  private final Intervals basic;

  private long steps;

  public CostRanging(FinalBasis basis, Monitor monitor) {
    this.basis = basis;
    this.monitor = monitor;
    basic = new Intervals(basis.network.nodeCount());
  }

  /** Returns each arc's range, or nothing if the monitor cancels. */
  public Optional<Intervals> ranges() {
    Network network = basis.network;
    Intervals costs = new Intervals(network.arcCount());
    int sense = network.sense() == Sense.MINIMIZE ? 1 : -1;
    long nextPoll = 0;
    for (int j = 0; j < basis.state.length; j++) {
      if (++steps >= nextPoll) {
        monitor.progress("finding ranges", basis.solution.statistics().pivots());
        if (monitor.isCancelled()) {
          return Optional.empty();
        }
        nextPoll = steps + STEPS_BETWEEN_POLLS;
      }
      byte state = basis.state[j];
      if (state == State.BASIC || basis.lower(j) == basis.upper(j)) {
        continue;
      }
      // The basis stays optimal while sign·(reduced cost) is not negative; a free column has both.
      for (int sign = -1; sign <= 1; sign += 2) {
        if (state == State.FREE || sign == state * sense) {
          double room = state == State.FREE ? 0 : Math.max(0, sign * basis.reducedCost(j));
          walk(j, sign, room);
          if (j < network.arcCount()) {
            costs.requireAtMost(j, -sign, room);
          }
        }
      }
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      if (basis.column[node] < network.arcCount()) {
        costs.requireWithin(basis.column[node], 1, basic, node);
      }
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      costs.shift(arc, network.cost(arc));
    }
    return Optional.of(costs);
  }

  /** Climbs from both ends of a column, the deeper first, so that they meet where they join. */
  private void walk(int j, int sign, double room) {
    int a = basis.first(j);
    int b = basis.second(j);
    if (a == FinalBasis.NONE) {
      return;
    }
    double atA = sign * basis.entry(j, a);
    if (b == FinalBasis.NONE) {
      climb(a, atA, room);
      return;
    }
    double atB = sign * basis.entry(j, b);
    int[] depth = basis.depth;
    while (a != b && depth[a] + depth[b] > 0) {
      if (depth[a] >= depth[b]) {
        atA = step(a, atA, room);
        a = basis.predecessor[a];
      } else {
        atB = step(b, atB, room);
        b = basis.predecessor[b];
      }
    }
    if (a == b) {
      climb(a, sum(atA, atB), room);
    } else {
      goRound(a, atA, b, atB, room);
    }
  }

  private void climb(int start, double delivery, double room) {
    int node = start;
    double amount = delivery;
    while (amount != 0 && basis.depth[node] > 0) {
      amount = step(node, amount, room);
      node = basis.predecessor[node];
    }
    follow(node, node, amount * basis.echo[node], room);
  }

  /** Takes deliveries at two different cycle nodes round their cycles, or round the one. */
  private void goRound(int a, double atA, int b, double atB, double room) {
    double fromA = 1;
    int node = a;
    do {
      fromA *= basis.factor[node];
      node = basis.predecessor[node];
    } while (node != a && node != b);
    if (node == a) {
      follow(a, a, atA * basis.echo[a], room);
      follow(b, b, atB * basis.echo[b], room);
      return;
    }
    double fromB = 1;
    for (; node != a; node = basis.predecessor[node]) {
      fromB *= basis.factor[node];
    }
    follow(a, b, sum(atA, atB * fromB) * basis.echo[a], room);
    follow(b, a, sum(atB, atA * fromA) * basis.echo[a], room);
  }

  private void follow(int start, int end, double delivery, double room) {
    int node = start;
    double amount = delivery;
    do {
      amount = step(node, amount, room);
      node = basis.predecessor[node];
    } while (node != end && amount != 0);
  }

  private double step(int node, double amount, double room) {
    steps++;
    basic.requireAtMost(node, amount * basis.rate[node], room);
    return amount * basis.factor[node];
  }

  private static double sum(double x, double y) {
    return Math.abs(x + y) <= CANCELLATION * Math.abs(x) ? 0 : x + y;
  }
}
