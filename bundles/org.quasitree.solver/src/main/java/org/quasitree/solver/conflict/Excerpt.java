package org.quasitree.solver.conflict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.quasitree.model.ArcBuilder;
import org.quasitree.model.ConstraintBuilder;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.model.Terms;
import org.quasitree.solver.Infeasible;
import org.quasitree.solver.Monitor;
import org.quasitree.solver.verify.Rows;

/**
 * A copy in the making of some rows of a continuous network and the arcs that meet them, without
 * costs and with other limits, to ask the solver what can be met. Other nodes count as outside.
 */
final class Excerpt {
  private static final int POLL_MASK = (1 << 14) - 1;

  /** Gives the limits of the copy. Columns are the network's arcs, and then its rows. */
  interface Limits {
    double low(int column, double given);

    double high(int column, double given);

    /** Returns the given limits, each eased by one amount. */
    static Limits eased(double ease) {
      return new Limits() {
        @Override
        public double low(int column, double given) {
          return given - ease;
        }

        @Override
        public double high(int column, double given) {
          return given + ease;
        }
      };
    }
  }

  final NetworkBuilder builder = new NetworkBuilder();

  /** The constraints among the rows, to which terms can be added until the copy is built. */
  final List<ConstraintBuilder> constraints = new ArrayList<>();

  private final Network network;
  private final int[] rows;
  private final Limits limits;

  /** Each node's number in the copy, or outside. */
  private final int[] nodeHere;

  private final int[] arcHere;

  private Excerpt(Network network, int[] rows, Limits limits) {
    this.network = network;
    this.rows = rows;
    this.limits = limits;
    nodeHere = new int[network.nodeCount()];
    arcHere = new int[network.arcCount()];
    Arrays.fill(nodeHere, Network.OUTSIDE);
    Arrays.fill(arcHere, -1);
  }

  /** Starts a copy of rows that are given in rising order. Gives nothing if cancelled. */
  static Optional<Excerpt> of(Network network, int[] rows, Limits limits, Monitor monitor) {
    Excerpt excerpt = new Excerpt(network, rows, limits);
    int nodes = (int) Arrays.stream(rows).filter(row -> row < network.nodeCount()).count();
    for (int k = 0; k < nodes; k++) {
      if (isCancelled(k, monitor)) {
        return Optional.empty();
      }
      excerpt.copyNode(rows[k]);
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (isCancelled(arc, monitor)) {
        return Optional.empty();
      }
      if (excerpt.end(network.tail(arc)) >= 0 || excerpt.end(network.head(arc)) >= 0) {
        excerpt.copyArc(arc);
      }
    }
    for (int k = nodes; k < rows.length; k++) {
      if (isCancelled(k, monitor)) {
        return Optional.empty();
      }
      excerpt.copyConstraint(rows[k]);
    }
    return Optional.of(excerpt);
  }

  /** Asks the monitor at every so many turns of a loop. */
  static boolean isCancelled(int turn, Monitor monitor) {
    return (turn & POLL_MASK) == 0 && monitor.isCancelled();
  }

  Network build() {
    constraints.forEach(ConstraintBuilder::add);
    return builder.build();
  }

  /** Returns the weight of each row of the whole network in a proof for the copy. */
  double[] weights(Infeasible proof) {
    int nodes = builder.nodeCount();
    return spread(
        network, rows, k -> k < nodes ? proof.weight(k) : proof.constraintWeight(k - nodes));
  }

  /** Returns a weight for each row of a network, given those of the rows that were copied. */
  static double[] spread(Network network, int[] rows, IntToDoubleFunction ofCopy) {
    double[] weights = new double[Rows.count(network)];
    for (int k = 0; k < rows.length; k++) {
      weights[rows[k]] = ofCopy.applyAsDouble(k);
    }
    return weights;
  }

  private void copyNode(int node) {
    nodeHere[node] = builder.range(builder.node(network.nodeName(node)), low(node), high(node));
  }

  private int copyArc(int arc) {
    int tail = end(network.tail(arc));
    int head = end(network.head(arc));
    ArcBuilder copy = builder.copyArc(network, arc, tail, head).cost(0);
    boolean cut = tail < 0 && network.tail(arc) >= 0 || head < 0 && network.head(arc) >= 0;
    if (cut && network.isNamed(arc)) {
      // A name made of the ends and a number would now be that of other arcs too.
      copy.name(network.arcName(arc));
    }
    copy.min(limits.low(arc, network.min(arc))).max(limits.high(arc, network.max(arc)));
    arcHere[arc] = copy.add();
    return arcHere[arc];
  }

  /** Takes the terms in flows, since one in a balance may be of a node that is left out. */
  private void copyConstraint(int row) {
    ConstraintBuilder copy = builder.constraint().range(low(row), high(row));
    Terms terms = network.terms(row - network.nodeCount());
    for (int term = 0; term < terms.size(); term++) {
      int arc = terms.arc(term);
      copy.flow(arcHere[arc] >= 0 ? arcHere[arc] : copyArc(arc), terms.coefficient(term));
    }
    constraints.add(copy);
  }

  private int end(int node) {
    return node == Network.OUTSIDE ? node : nodeHere[node];
  }

  private double low(int row) {
    return limits.low(network.arcCount() + row, Rows.low(network, row));
  }

  private double high(int row) {
    return limits.high(network.arcCount() + row, Rows.high(network, row));
  }
}
