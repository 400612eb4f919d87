package org.quasitree.lang.eval;

import org.quasitree.io.text.Decimals;
import org.quasitree.model.ArcBuilder;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.model.Origin;

/** Adds nodes and arcs of a finished network, with their origins, to one being built. */
final class Copies {
  static final int ARCS_BETWEEN_POLLS = 4096;

  private Copies() {}

  static void node(Network from, int node, NetworkBuilder to) {
    at(from.nodeOrigin(node), to).node(from.nodeName(node));
  }

  /** States the range of a node that has the same number in both. */
  static void range(Network from, int node, NetworkBuilder to) {
    at(from.nodeOrigin(node), to).range(node, from.low(node), from.high(node));
  }

  static void arc(Network from, int arc, int tail, int head, NetworkBuilder to) {
    ArcBuilder copy = at(from.arcOrigin(arc), to).arc(tail, head);
    if (from.isNamed(arc)) {
      name(copy, from.arcName(arc), end(tail, to) + "->" + end(head, to) + "#");
    }
    copy.cost(from.cost(arc))
        .gain(from.gain(arc))
        .draw(from.draw(arc))
        .min(from.min(arc))
        .max(from.max(arc))
        .add();
  }

  /** A name that is only the ends and a number takes no memory, and its copy should take none. */
  private static void name(ArcBuilder copy, String name, String prefix) {
    int number =
        name.startsWith(prefix) ? (int) Decimals.parse(name.substring(prefix.length())) : -1;
    if (number >= 0 && name.equals(prefix + number)) {
      copy.number(number);
    } else {
      copy.name(name);
    }
  }

  private static String end(int node, NetworkBuilder builder) {
    return node == Network.OUTSIDE ? "*" : builder.nodeName(node);
  }

  private static NetworkBuilder at(Origin origin, NetworkBuilder builder) {
    return builder.at(origin.source(), origin.line());
  }
}
