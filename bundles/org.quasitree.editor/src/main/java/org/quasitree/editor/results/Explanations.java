package org.quasitree.editor.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quasitree.model.Network;
import org.quasitree.model.Sense;
import org.quasitree.run.explain.Amounts;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Ranges;

/** Tells in plain words what an optimum says of one arc or one node. */
final class Explanations {
  private final Optimal optimal;
  private final Network network;
  private final Optional<Ranges> ranges;

  Explanations(Optimal optimal, Optional<Ranges> ranges) {
    this.optimal = optimal;
    this.ranges = ranges;
    network = optimal.network();
  }

  List<String> arc(int arc) {
    List<String> sentences = new ArrayList<>();
    double flow = optimal.flow(arc);
    String bounds = between(network.min(arc), network.max(arc));
    sentences.add(
        "Flow "
            + Amounts.of(flow)
            + (Summaries.isFull(optimal, arc) ? ", which fills it" : "")
            + ". It may carry "
            + bounds
            + ".");
    if (flow != 0 && (network.gain(arc) != 1 || network.draw(arc) != 1)) {
      sentences.add(
          Amounts.of(network.draw(arc) * flow)
              + " leaves "
              + end(network.tail(arc))
              + " and "
              + Amounts.of(network.gain(arc) * flow)
              + " reaches "
              + end(network.head(arc))
              + ".");
    }
    double reducedCost = optimal.reducedCost(arc);
    sentences.add(
        "Reduced cost "
            + Amounts.of(reducedCost)
            + (reducedCost == 0
                ? ": no bound of its own holds it back."
                : ": each further unit through it would " + effect(reducedCost) + "."));
    if (ranges.isPresent()) {
      String costs = between(ranges.get().costLow(arc), ranges.get().costHigh(arc));
      sentences.add(
          "Its cost is "
              + Amounts.of(network.cost(arc))
              + ". These flows stay best if that is "
              + costs
              + ".");
    }
    return sentences;
  }

  List<String> node(int node) {
    List<String> sentences = new ArrayList<>();
    double balance = optimal.balance(node);
    double low = network.low(node);
    double high = network.high(node);
    boolean supplies = high <= 0 && low < 0 || balance < 0;
    String verb = supplies ? "supply " : "receive ";
    String amount = (supplies ? "Supplies " : "Receives ") + Amounts.of(Math.abs(balance));
    if (low == high) {
      sentences.add(low == 0 ? "Passes on all that reaches it." : amount + ", as it must.");
    } else {
      sentences.add(amount + ". It may " + verb + amounts(supplies, low, high) + ".");
    }
    double price = optimal.price(node);
    sentences.add(
        "Price "
            + Amounts.of(price)
            + ": one more unit of demand here would "
            + effect(price)
            + ".");
    if (ranges.isPresent() && ranges.get().hasDemandRange(node)) {
      sentences.add(
          "This price holds if its "
              + (supplies ? "supply" : "demand")
              + " is "
              + amounts(supplies, ranges.get().demandLow(node), ranges.get().demandHigh(node))
              + ".");
    }
    return sentences;
  }

  /** Returns one arc of many in a line. */
  String briefArc(int arc) {
    return "flow "
        + Amounts.of(optimal.flow(arc))
        + (Summaries.isFull(optimal, arc) ? " (full)" : "")
        + " of "
        + between(network.min(arc), network.max(arc))
        + ", reduced cost "
        + Amounts.of(optimal.reducedCost(arc))
        + (ranges.isEmpty()
            ? ""
            : "; best for a cost of "
                + between(ranges.get().costLow(arc), ranges.get().costHigh(arc)));
  }

  /** Returns one node of many in a line. */
  String briefNode(int node) {
    double balance = optimal.balance(node);
    boolean ranged = ranges.isPresent() && ranges.get().hasDemandRange(node);
    return (balance < 0 ? "supplies " : "receives ")
        + Amounts.of(Math.abs(balance))
        + ", price "
        + Amounts.of(optimal.price(node))
        + (ranged
            ? ", which holds for "
                + amounts(balance < 0, ranges.get().demandLow(node), ranges.get().demandHigh(node))
            : "");
  }

  private String effect(double change) {
    if (change == 0) {
      return "change nothing";
    }
    boolean minimizing = network.sense() == Sense.MINIMIZE;
    String verb = change > 0 ? (minimizing ? "cost " : "earn ") : (minimizing ? "save " : "lose ");
    return verb + Amounts.of(Math.abs(change));
  }

  private String end(int node) {
    return node == Network.OUTSIDE ? "the outside" : network.nodeName(node);
  }

  private static String amounts(boolean asSupply, double low, double high) {
    return asSupply ? between(-high, -low) : between(low, high);
  }

  private static String between(double low, double high) {
    if (Double.isInfinite(low)) {
      return Double.isInfinite(high) ? "any amount" : Amounts.of(high) + " or less";
    }
    if (Double.isInfinite(high)) {
      return Amounts.of(low) + " or more";
    }
    return low == high ? "exactly " + Amounts.of(low) : Amounts.of(low) + " to " + Amounts.of(high);
  }
}
