package org.quasitree.solver.constrained;

import java.util.Arrays;
import org.quasitree.solver.lp.Outcome;
import org.quasitree.solver.lp.Simplex;
import org.quasitree.solver.lu.SparseMatrix;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Watch;

/**
 * Goes from estimated prices to an optimal basis. It solves for a {@link Core} of the columns that
 * nearly break even, and takes in others as they become attractive.
 */
final class Sifting {
  private static final int MOST_ROUNDS = 16;
  private static final int SAMPLE = 2000;

  /** A smaller share of a reduced cost's terms is left to the final solve. */
  private static final double ATTRACTIVE = 1e-9;

  /** The states of the network's columns and slacks, and then of the side rows' slacks. */
  private final byte[] states;

  /** For each column and node's slack. */
  private final double[] reducedCost;

  private final BareNetwork bare;
  private final Problem network;
  private final double[] price;
  private final double[] potential;
  private final Watch watch;

  /** Each column's place among the core's members, or −1. */
  private final int[] place;

  private int members;

  Sifting(BareNetwork bare, Prices start, Watch watch) {
    this.bare = bare;
    this.watch = watch;
    network = bare.problem;
    price = start.ofRows().clone();
    potential = start.ofNodes().clone();
    states = Arrays.copyOf(start.states(), network.columns + price.length);
    reducedCost = new double[network.columns];
    place = new int[network.columns];
    Arrays.fill(place, -1);
    bare.charge(price, reducedCost);
    subtractPotentials();
  }

  /** Starts with about so many columns beside the basic ones. */
  void run(int first) {
    double[] held = price.clone();
    long wanted = first;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      boolean whole = admit(wanted);
      Core core = new Core(bare, states, place, members, held);
      Simplex simplex = new Simplex(core.linear, watch);
      simplex.setBasis(core.start);
      long before = watch.pivots();
      boolean optimal = simplex.solve() == Outcome.OPTIMAL;
      log(core, watch.pivots() - before);
      if (optimal || whole) {
        keep(core, simplex);
        Arrays.fill(held, 0);
      }
      if (whole || optimal && admitAttractive() == 0) {
        return;
      }
      wanted = optimal ? wanted : 4 * wanted;
    }
  }

  byte[] states() {
    bare.settleFixed(states, j -> reducedCost[j]);
    return states;
  }

  private void log(Core core, long pivots) {
    watch.log(
        new StringBuilder("the simplex on a sparse LU made ")
            .append(pivots)
            .append(" pivots in a core of ")
            .append(core.linear.nodes)
            .append(" nodes and ")
            .append(core.linear.columns)
            .append(" arcs")
            .toString());
  }

  private void subtractPotentials() {
    int[] tail = network.tail;
    int[] head = network.head;
    for (int j = 0; j < reducedCost.length; j++) {
      reducedCost[j] -=
          network.tailEntry[j] * potential[tail[j]] + network.headEntry[j] * potential[head[j]];
    }
    watch.spend(bare.program.matrix.size);
  }

  /**
   * Takes in the basic columns, and those among about so many others whose reduced cost is least.
   * Returns whether that is all that can move.
   */
  private boolean admit(long count) {
    double most = threshold(count);
    boolean whole = true;
    for (int j = 0; j < place.length; j++) {
      if (place[j] < 0 && (states[j] == State.BASIC || network.lower[j] < network.upper[j])) {
        if (states[j] == State.BASIC || !(reducedCost[j] > most || reducedCost[j] < -most)) {
          place[j] = members++;
        } else {
          whole = false;
        }
      }
    }
    return whole;
  }

  private double threshold(long count) {
    double[] sample = new double[SAMPLE];
    int size = 0;
    for (int k = 0; k < SAMPLE; k++) {
      int j = (int) (k * 2_654_435_761L % place.length);
      if (states[j] != State.BASIC && !network.isFixed(j)) {
        sample[size++] = Math.abs(reducedCost[j]);
      }
    }
    Arrays.sort(sample, 0, size);
    long rank = SAMPLE * count / place.length;
    return 2 * rank < size ? sample[(int) rank] : Double.POSITIVE_INFINITY;
  }

  private int admitAttractive() {
    int before = members;
    for (int j = 0; j < place.length; j++) {
      double slope =
          states[j] == State.FREE ? -Math.abs(reducedCost[j]) : states[j] * reducedCost[j];
      if (slope < 0 && place[j] < 0 && !network.isFixed(j)) {
        double terms =
            Math.abs(network.tailEntry[j] * potential[network.tail[j]])
                + Math.abs(network.headEntry[j] * potential[network.head[j]]);
        place[j] = slope < -ATTRACTIVE * terms ? members++ : -1;
      }
    }
    return members - before;
  }

  private void keep(Core core, Simplex simplex) {
    core.readStates(simplex, states);
    for (int k = 0; k < price.length; k++) {
      price[k] = core.sidePrice(simplex, k);
    }
    for (int node = 0; node < network.nodes; node++) {
      potential[node] = core.nodePrice(simplex, node);
    }
    bare.charge(price, reducedCost);
    spreadPotentials();
    subtractPotentials();
  }

  /** Prices the nodes outside the core along the basic columns, whose costs have been charged. */
  private void spreadPotentials() {
    int[] queue = new int[network.nodes];
    int count = 0;
    for (int j = 0; j < place.length; j++) {
      count = states[j] == State.BASIC ? spread(j, queue, count) : count;
    }
    SparseMatrix matrix = bare.program.matrix;
    for (int k = 0; k < count; k++) {
      for (int e = matrix.start[queue[k]], end = matrix.start[queue[k] + 1]; e < end; e++) {
        int j = matrix.index[e];
        count = states[j] == State.BASIC ? spread(j, queue, count) : count;
      }
    }
  }

  private int spread(int j, int[] queue, int count) {
    boolean tailUnknown = Double.isNaN(potential[network.tail[j]]);
    if (tailUnknown == Double.isNaN(potential[network.head[j]])) {
      return count;
    }
    int node = tailUnknown ? network.tail[j] : network.head[j];
    int known = network.otherEnd(j, node);
    double value =
        (reducedCost[j] - network.entryAt(j, known) * potential[known]) / network.entryAt(j, node);
    potential[node] = Double.isFinite(value) ? value : 0;
    queue[count] = node;
    return count + 1;
  }
}
