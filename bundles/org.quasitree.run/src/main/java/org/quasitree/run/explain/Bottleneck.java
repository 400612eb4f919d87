package org.quasitree.run.explain;

import java.util.ArrayList;
import java.util.List;
import org.quasitree.model.Network;
import org.quasitree.model.Sense;
import org.quasitree.run.explain.Limit.Kind;
import org.quasitree.solver.Optimal;

/**
 * A limit that holds an optimum back.
 *
 * @param limit the limit, which the optimum has reached
 * @param gain how much the objective improves for each unit by which the limit is eased, as long as
 *     the basis stays; always positive
 */
public record Bottleneck(Limit limit, double gain) {
  /** A rate this far below the terms that make it up is rounding. */
  private static final double NOISE = 1e-9;

  /** How near an optimum's balances are promised to come to their limits. */
  private static final double REACHED = 1e-7;

  /**
   * Returns the limits whose easing would gain most, best first. Left out are an arc's default min
   * of 0, and a node's fixed balance, whose price says the same.
   */
  public static List<Bottleneck> find(Optimal optimal, int most) {
    Network network = optimal.network();
    int arcs = network.arcCount();
    int[] leaders =
        Leaders.of(
            arcs + network.nodeCount(),
            most,
            i -> Math.abs(i < arcs ? arcRate(optimal, i) : nodeRate(optimal, i - arcs)));
    List<Bottleneck> found = new ArrayList<>();
    for (int i : leaders) {
      double rate = i < arcs ? arcRate(optimal, i) : nodeRate(optimal, i - arcs);
      Limit limit =
          i < arcs
              ? new Limit(network, rate < 0 ? Kind.ARC_MAX : Kind.ARC_MIN, i)
              : new Limit(network, rate < 0 ? Kind.NODE_HIGH : Kind.NODE_LOW, i - arcs);
      found.add(new Bottleneck(limit, Math.abs(rate)));
    }
    return List.copyOf(found);
  }

  /** Returns what easing does, such as "each unit more saves 6.1". */
  public String effect() {
    double step = limit.isUpper() ? 1 : -1;
    boolean more = limit.isNode() ? !limit.isRequirement() : step > 0;
    String verb = limit.network().sense() == Sense.MINIMIZE ? " saves " : " earns ";
    return "each unit " + (more ? "more" : "less") + verb + Amounts.of(gain);
  }

  /** Returns the limit and its effect as one sentence. */
  public String sentence() {
    return limit.statement() + "; " + effect();
  }

  /** How fast the objective worsens as an arc's binding bound rises; 0 if none binds. */
  private static double arcRate(Optimal optimal, int arc) {
    Network network = optimal.network();
    double rate = worse(network) * optimal.reducedCost(arc);
    double bound = rate < 0 ? network.max(arc) : network.min(arc);
    if (rate == 0 || rate > 0 && bound == 0 || Double.isInfinite(bound)) {
      return 0;
    }
    int head = network.head(arc);
    double atHead = head == Network.OUTSIDE ? 0 : network.gain(arc) * optimal.price(head);
    double largestTerm = Math.max(Math.abs(network.cost(arc)), Math.abs(atHead));
    return Math.abs(rate) > NOISE * largestTerm ? rate : 0;
  }

  private static double nodeRate(Optimal optimal, int node) {
    Network network = optimal.network();
    double rate = worse(network) * optimal.price(node);
    double bound = rate < 0 ? network.high(node) : network.low(node);
    boolean eases = network.low(node) < network.high(node) && Double.isFinite(bound) && bound != 0;
    boolean reached =
        Math.abs(optimal.balance(node) - bound) <= REACHED * Math.max(1, Math.abs(bound));
    return eases && reached ? rate : 0;
  }

  private static double worse(Network network) {
    return network.sense() == Sense.MINIMIZE ? 1 : -1;
  }
}
