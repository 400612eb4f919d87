package org.quasitree.solver.conflict;

import java.util.Optional;
import java.util.stream.IntStream;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.solver.Monitor;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Solver;

/**
 * The optimum of the elastic network, in which only bringing flow to a node from outside, or taking
 * it away, has a cost.
 *
 * @param amounts what each node is brought; negative if it is taken away
 * @param prices each node's price, which together are a proof that covers every shortfall
 */
public record Shortfalls(double[] amounts, double[] prices) {
  /** An amount this far below the largest flow at its node is only rounding. */
  private static final double ROUNDING = 1e-13;

  /** Solves the elastic network, or gives nothing if the monitor cancels. */
  public static Optional<Shortfalls> of(Network network, Monitor monitor) {
    int[] nodes = IntStream.range(0, network.nodeCount()).toArray();
    Optional<NetworkBuilder> copy = Relaxations.around(network, nodes, 0, monitor);
    if (copy.isEmpty() || copy.get().arcCount() + 2L * nodes.length > Network.MAX_SIZE) {
      return Optional.empty();
    }
    NetworkBuilder builder = copy.get();
    int firstElastic = builder.arcCount();
    for (int node : nodes) {
      if (Relaxations.isCancelled(node, monitor)) {
        return Optional.empty();
      }
      if (Double.isFinite(network.low(node))) {
        builder.arc(Network.OUTSIDE, node).cost(1).add();
      }
      if (Double.isFinite(network.high(node))) {
        builder.arc(node, Network.OUTSIDE).cost(1).add();
      }
    }
    Solver solver = new Solver().withMonitor(Relaxations.reporting("finding shortfalls", monitor));
    return solver.solve(builder.build()) instanceof Optimal optimal
        ? Optional.of(read(optimal, firstElastic))
        : Optional.empty();
  }

  private static Shortfalls read(Optimal optimal, int firstElastic) {
    Network elastic = optimal.network();
    double[] amounts = new double[elastic.nodeCount()];
    double[] largest = new double[elastic.nodeCount()];
    for (int arc = 0; arc < elastic.arcCount(); arc++) {
      int tail = elastic.tail(arc);
      int head = elastic.head(arc);
      double flow = optimal.flow(arc);
      if (arc >= firstElastic) {
        int node = Math.max(tail, head);
        if (flow > ROUNDING * largest[node]) {
          amounts[node] += node == head ? flow : -flow;
        }
        continue;
      }
      if (tail != Network.OUTSIDE) {
        largest[tail] = Math.max(largest[tail], Math.abs(elastic.draw(arc) * flow));
      }
      if (head != Network.OUTSIDE) {
        largest[head] = Math.max(largest[head], Math.abs(elastic.gain(arc) * flow));
      }
    }
    return new Shortfalls(
        amounts, IntStream.range(0, amounts.length).mapToDouble(optimal::price).toArray());
  }
}
