package org.quasitree.run.results;

import java.io.IOException;
import java.util.Optional;
import org.quasitree.io.text.Decimals;
import org.quasitree.model.Network;
import org.quasitree.run.explain.Balances;
import org.quasitree.run.explain.Rows;
import org.quasitree.solver.ArcState;
import org.quasitree.solver.Plan;
import org.quasitree.solver.Ranges;

/** The long lists of {@code solution.json}: a plan's nodes, arcs and constraints. */
final class PlanJson {
  private static final byte[] FROM = JsonText.label("from");
  private static final byte[] TO = JsonText.label("to");
  private static final byte[] FLOW = JsonText.label("flow");
  private static final byte[] ARRIVES = JsonText.label("arrives");
  private static final byte[] REDUCED_COST = JsonText.label("reducedCost");
  private static final byte[] STATE = JsonText.label("state");
  private static final byte[] BALANCE = JsonText.label("balance");
  private static final byte[] ACTIVITY = JsonText.label("activity");
  private static final byte[] PRICE = JsonText.label("price");

  private final JsonText json;
  private final Plan plan;
  private final Network network;
  private final Optional<Ranges> ranges;
  private final boolean search;
  private final byte[][] nodeNames;
  private final byte[][] states = new byte[ArcState.values().length][];

  /**
   * Prepares to write a plan.
   *
   * @param search whether it comes from a search, so that each arc is either open or closed
   */
  PlanJson(JsonText json, Plan plan, Optional<Ranges> ranges, boolean search) {
    this.json = json;
    this.plan = plan;
    this.ranges = ranges;
    this.search = search;
    network = plan.network();
    nodeNames = new byte[network.nodeCount()][];
    for (ArcState state : ArcState.values()) {
      states[state.ordinal()] = JsonText.escaped(Words.of(state));
    }
  }

  void write() throws IOException {
    json.key("nodes").open('[');
    for (int node = 0; node < network.nodeCount(); node++) {
      node(node);
    }
    for (int row : Rows.limitRows(network)) {
      constraint(row, BALANCE, Rows.isFixed(network, row) ? "demandRange" : "");
    }
    json.close(']');
    json.key("arcs").open('[');
    for (int arc = 0; arc < network.arcCount(); arc++) {
      arc(arc);
    }
    json.close(']');
    json.key("constraints").open('[');
    for (int constraint : Rows.constraints(network)) {
      constraint(constraint, ACTIVITY, "limitRange");
    }
    json.close(']');
  }

  private void node(int node) throws IOException {
    nodeNames[node] = JsonText.escaped(network.nodeName(node));
    json.row(nodeNames[node]);
    json.member(BALANCE).number(plan.balance(node));
    json.member(PRICE).number(plan.price(node));
    if (ranges.isPresent() && Balances.isFixed(network, node)) {
      pair("demandRange", ranges.get().demandLow(node), ranges.get().demandHigh(node));
    }
    json.close('}');
  }

  private void arc(int arc) throws IOException {
    json.row(JsonText.escaped(network.arcName(arc)));
    end(FROM, network.tail(arc));
    end(TO, network.head(arc));
    double flow = plan.flow(arc);
    json.member(FLOW).number(flow);
    json.member(ARRIVES).number(flow * network.gain(arc));
    json.member(REDUCED_COST).number(plan.reducedCost(arc));
    json.member(STATE).string(states[plan.state(arc).ordinal()]);
    if (network.hasSetup(arc)) {
      double open = plan.open(arc);
      json.key("open").literal(search ? Boolean.toString(open > 0) : Decimals.format(open));
    }
    if (ranges.isPresent()) {
      pair("costRange", ranges.get().costLow(arc), ranges.get().costHigh(arc));
    }
    json.close('}');
  }

  /** Writes a constraint, with the range of its limit if there is a key for that. */
  private void constraint(int constraint, byte[] amount, String rangeKey) throws IOException {
    json.row(JsonText.escaped(network.constraintName(constraint)));
    json.member(amount).number(plan.activity(constraint));
    json.member(PRICE).number(plan.constraintPrice(constraint));
    if (ranges.isPresent() && !rangeKey.isEmpty()) {
      pair(rangeKey, ranges.get().limitLow(constraint), ranges.get().limitHigh(constraint));
    }
    json.close('}');
  }

  private void end(byte[] label, int node) {
    if (node == Network.OUTSIDE) {
      json.member(label).literal("null");
    } else {
      json.member(label).string(nodeNames[node]);
    }
  }

  private void pair(String key, double low, double high) throws IOException {
    json.key(key).open('[').next().number(low);
    json.next().number(high);
    json.close(']');
  }
}
