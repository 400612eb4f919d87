package org.quasitree.editor.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quasitree.lang.syntax.Statement;
import org.quasitree.model.Network;
import org.quasitree.run.ScenarioResult;
import org.quasitree.run.explain.Amounts;
import org.quasitree.solver.Optimal;

/** The few words that stand at the end of a line. Room is scarce, so the numbers come first. */
final class Summaries {
  private static final MathContext FOUR_DIGITS = new MathContext(4);

  private Summaries() {}

  /** Returns a statement's result, or nothing if it has none. */
  static String of(Answer answer, Statement statement) {
    String summary = "";
    Optional<Optimal> optimal = answer.scenario().optimal();
    if (statement instanceof Statement.Scenario declared) {
      summary = answer.state().scenario(declared.name().text()).map(Summaries::outcome).orElse("");
    } else if (optimal.isPresent()) {
      summary = arcs(optimal.get(), answer.arcs(statement));
      summary += nodes(optimal.get(), answer.nodes(statement));
      String scenario = answer.scenario().name();
      if (!summary.isEmpty() && !scenario.equals(ScenarioResult.BASE)) {
        summary = scenario + ": " + summary;
      }
    }
    return summary.isEmpty() || !answer.outdated() ? summary : "was: " + summary;
  }

  static boolean isFull(Optimal optimal, int arc) {
    double max = optimal.network().max(arc);
    return max != 0 && Double.isFinite(max) && optimal.flow(arc) >= max - 1e-9 * Math.abs(max);
  }

  private static String outcome(ScenarioResult result) {
    String status = result.status().name().toLowerCase(Locale.ROOT);
    Optional<Optimal> optimal = result.optimal();
    return optimal.isEmpty() ? status : status + ", " + Amounts.of(optimal.get().objective());
  }

  private static String arcs(Optimal optimal, int[] arcs) {
    if (arcs.length == 0) {
      return "";
    }
    long full = IntStream.of(arcs).filter(arc -> isFull(optimal, arc)).count();
    long idle = IntStream.of(arcs).filter(arc -> optimal.flow(arc) == 0).count();
    if (idle == arcs.length) {
      return idle == 1 ? "idle" : "all " + Amounts.of(idle) + " idle";
    }
    String flow = "flow " + spread(arcs, optimal::flow);
    if (arcs.length > 1) {
      String states = share(full, arcs.length, "full") + share(idle, arcs.length, "idle");
      return flow + " in " + Amounts.count(arcs.length, "arc") + states;
    }
    double gain = optimal.network().gain(arcs[0]);
    String arrives = gain == 1 ? "" : ", " + brief(gain * optimal.flow(arcs[0])) + " arrives";
    return flow + (full > 0 ? ", full" : "") + arrives;
  }

  private static String nodes(Optimal optimal, int[] nodes) {
    if (nodes.length == 0) {
      return "";
    }
    Network network = optimal.network();
    String count = nodes.length == 1 ? "" : " at " + Amounts.count(nodes.length, "node");
    String price = "price " + spread(nodes, optimal::price) + count;
    if (IntStream.of(nodes).allMatch(node -> network.low(node) == network.high(node))) {
      return price;
    }
    if (IntStream.of(nodes).allMatch(node -> network.high(node) <= 0)) {
      return "supplies " + spread(nodes, node -> -optimal.balance(node)) + ", " + price;
    }
    boolean receives = IntStream.of(nodes).allMatch(node -> optimal.balance(node) >= 0);
    return (receives ? "receives " : "balance ") + spread(nodes, optimal::balance) + ", " + price;
  }

  private static String share(long part, int all, String state) {
    return part == 0 ? "" : ", " + (part == all ? "all" : Amounts.of(part)) + " " + state;
  }

  private static String spread(int[] items, IntToDoubleFunction value) {
    DoubleSummaryStatistics values = IntStream.of(items).mapToDouble(value).summaryStatistics();
    String least = brief(values.getMin());
    String most = brief(values.getMax());
    return least.equals(most) ? least : least + " to " + most;
  }

  /** Returns four digits, or all before the point. The hover has more. */
  private static String brief(double value) {
    boolean small = Math.abs(value) < 1000;
    return Amounts.of(
        small ? BigDecimal.valueOf(value).round(FOUR_DIGITS).doubleValue() : Math.rint(value));
  }
}
