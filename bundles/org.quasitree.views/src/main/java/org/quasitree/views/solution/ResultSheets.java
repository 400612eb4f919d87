package org.quasitree.views.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quasitree.model.Network;
import org.quasitree.model.Origin;
import org.quasitree.run.explain.Amounts;
import org.quasitree.run.explain.Bottleneck;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Ranges;
import org.quasitree.solver.Solution;
import org.quasitree.views.common.Numbers;
import org.quasitree.views.common.Usage;
import org.quasitree.views.common.Wording;
import org.quasitree.views.scene.Scene;
import org.quasitree.views.table.Column;
import org.quasitree.views.table.Sheet;

/** The tables of a network, with the answer's columns if it has an optimum. */
final class ResultSheets {
  private ResultSheets() {}

  static Sheet arcs(Solution solution, Optional<Ranges> ranges) {
    Network network = solution.network();
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("Arc", "The arc's name", network::arcName));
    if (solution instanceof Optimal optimal) {
      columns.add(Column.number("Flow", "The best flow", optimal::flow));
      columns.add(
          Column.number(
              "Arrives", "The flow times the gain", arc -> optimal.flow(arc) * network.gain(arc)));
      columns.add(
          Column.text(
              "State",
              "Idle, in use, at min, full or fixed",
              arc -> Usage.of(optimal, arc).words()));
      columns.add(
          Column.number(
              "Reduced cost",
              "What one more unit forced along the arc would add to the objective",
              arc -> Numbers.change(0, optimal.reducedCost(arc))));
    }
    columns.add(Column.number("Cost", "The cost of a unit of flow", network::cost));
    if (solution instanceof Optimal) {
      columns.add(
          ranged(
              "Cost low",
              "The least cost at which these flows stay best",
              ranges,
              known -> known::costLow));
      columns.add(
          ranged(
              "Cost high",
              "The greatest cost at which these flows stay best",
              ranges,
              known -> known::costHigh));
    }
    columns.add(Column.number("Gain", "What arrives for each unit of flow", network::gain));
    if (IntStream.range(0, network.arcCount()).anyMatch(arc -> network.draw(arc) != 1)) {
      columns.add(
          Column.number("Draw", "What leaves the tail for each unit of flow", network::draw));
    }
    columns.add(Column.number("Min", "The least flow allowed", network::min));
    columns.add(Column.number("Max", "The greatest flow allowed", network::max));
    // Where the names tell the ends already, the numbers come first.
    boolean told =
        IntStream.range(0, network.arcCount())
            .limit(1000)
            .allMatch(
                arc ->
                    network
                        .arcName(arc)
                        .startsWith(Wording.end(network, network.tail(arc)) + "->"));
    columns.addAll(
        told ? columns.size() : 1,
        List.of(
            Column.text(
                "From", "The tail; * is outside", arc -> Wording.end(network, network.tail(arc))),
            Column.text(
                "To", "The head; * is outside", arc -> Wording.end(network, network.head(arc)))));
    return new Sheet(
        columns,
        network.arcCount(),
        "The model has no arcs.",
        arc -> Optional.of(Scene.Part.arc(arc)));
  }

  static Sheet nodes(Solution solution, Optional<Ranges> ranges) {
    Network network = solution.network();
    List<Column> columns = new ArrayList<>();
    columns.add(Column.text("Node", "The node's name", network::nodeName));
    columns.add(
        Column.text(
            "Range",
            "The supply or demand that the model states",
            node -> Wording.range(network, node, Amounts::of)));
    if (solution instanceof Optimal optimal) {
      columns.add(
          Column.number(
              "Balance",
              "What arrives less what leaves",
              node -> Numbers.change(0, optimal.balance(node))));
      columns.add(
          Column.number(
              "Price",
              "What one more unit of demand here would add to the objective",
              optimal::price));
      String asBalance = " at which the price holds; a supply is negative";
      columns.add(
          ranged("Demand low", "The least demand" + asBalance, ranges, known -> known::demandLow));
      columns.add(
          ranged(
              "Demand high",
              "The greatest demand" + asBalance,
              ranges,
              known -> known::demandHigh));
    }
    return new Sheet(
        columns,
        network.nodeCount(),
        "The model has no nodes.",
        node -> Optional.of(Scene.Part.node(node)));
  }

  /** A column that stays empty until the ranges are known. */
  private static Column ranged(
      String title,
      String meaning,
      Optional<Ranges> ranges,
      Function<Ranges, IntToDoubleFunction> end) {
    return Column.number(title, meaning, ranges.map(end).orElse(row -> Double.NaN));
  }

  static Column line(IntFunction<Origin> origin) {
    return Column.text(
        "Line",
        "Where it is stated; a double click goes there",
        row -> Wording.line(origin.apply(row)));
  }

  static Sheet bottlenecks(Optimal optimal) {
    Network network = optimal.network();
    List<Bottleneck> found =
        Bottleneck.find(optimal, Math.min(10_000, network.arcCount() + network.nodeCount()));
    List<Column> columns =
        List.of(
            Column.text(
                "Limit",
                "A limit that holds the objective back",
                row -> found.get(row).limit().statement()),
            Column.number(
                "Worth",
                "What each unit of easing gains, until another limit is reached",
                row -> found.get(row).gain()),
            Column.text("Effect", "The same in words", row -> found.get(row).effect()),
            line(row -> found.get(row).limit().origin()));
    return new Sheet(
        columns,
        found.size(),
        "No limit holds this answer back: easing any one of them would gain nothing.",
        row -> Optional.of(Wording.part(found.get(row).limit())));
  }
}
