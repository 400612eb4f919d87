package org.quasitree.run.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.quasitree.model.Network;
import org.quasitree.model.Origin;
import org.quasitree.run.RunMonitor;
import org.quasitree.run.ScenarioResult;
import org.quasitree.run.explain.ConflictExplanation;
import org.quasitree.run.explain.Limit;
import org.quasitree.run.explain.Places;
import org.quasitree.run.explain.RayExplanation;
import org.quasitree.run.explain.Shortfall;
import org.quasitree.solver.Failed;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Ranges;
import org.quasitree.solver.Solution;

/** A scenario's result as {@code solution.json}. */
public final class SolutionJson {
  /** Rises only when a member changes its meaning or goes; new members may come at any time. */
  private static final int FORMAT = 1;

  private final JsonText json;
  private final Places places;

  SolutionJson(TextOutput out, Places places) {
    json = new JsonText(out);
    this.places = places;
  }

  /** Streams the result as UTF-8. */
  public static void write(ScenarioResult result, Places places, OutputStream stream)
      throws IOException {
    TextOutput out = new TextOutput(stream, RunMonitor.NONE);
    new SolutionJson(out, places).write(result);
    out.flush();
  }

  void write(ScenarioResult result) throws IOException {
    json.open('{').key("format").number(FORMAT);
    json.key("scenario").string(result.name());
    json.key("status").string(result.status().label());
    if (result.network().isPresent()) {
      json.key("sense").string(Words.of(result.network().get().sense()));
    }
    if (result.optimal().isPresent()) {
      Optimal optimal = result.optimal().get();
      json.key("objective").number(optimal.objective());
      nodes(optimal, result.ranges());
      arcs(optimal, result.ranges());
    }
    if (result.conflict().isPresent()) {
      conflict(result.conflict().get());
    }
    if (result.ray().isPresent()) {
      ray(result.ray().get());
    }
    if (result.solution().isPresent() && result.solution().get() instanceof Failed failed) {
      json.key("reason").string(failed.reason());
    }
    stats(result);
    json.close('}');
  }

  private void nodes(Optimal optimal, Optional<Ranges> ranges) throws IOException {
    Network network = optimal.network();
    json.key("nodes").open('[');
    for (int node = 0; node < network.nodeCount(); node++) {
      json.next().open('{').key("name").string(network.nodeName(node));
      json.key("balance").number(optimal.balance(node));
      json.key("price").number(optimal.price(node));
      if (ranges.isPresent() && network.low(node) == network.high(node)) {
        pair("demandRange", ranges.get().demandLow(node), ranges.get().demandHigh(node));
      }
      json.close('}');
    }
    json.close(']');
  }

  private void arcs(Optimal optimal, Optional<Ranges> ranges) throws IOException {
    Network network = optimal.network();
    json.key("arcs").open('[');
    for (int arc = 0; arc < network.arcCount(); arc++) {
      json.next().open('{').key("name").string(network.arcName(arc));
      end("from", network, network.tail(arc));
      end("to", network, network.head(arc));
      json.key("flow").number(optimal.flow(arc));
      json.key("arrives").number(optimal.flow(arc) * network.gain(arc));
      json.key("reducedCost").number(optimal.reducedCost(arc));
      json.key("state").string(Words.of(optimal.state(arc)));
      if (ranges.isPresent()) {
        pair("costRange", ranges.get().costLow(arc), ranges.get().costHigh(arc));
      }
      json.close('}');
    }
    json.close(']');
  }

  private void conflict(ConflictExplanation conflict) throws IOException {
    json.key("weights").open('{');
    for (ConflictExplanation.Item item : conflict.items()) {
      if (item.limit().isNode()) {
        json.key(item.limit().name()).number(item.weight());
      }
    }
    json.close('}');
    json.key("conflict").open('[');
    for (ConflictExplanation.Item item : conflict.items()) {
      limit(item.limit());
    }
    json.close(']');
    json.key("irreducible").literal(Boolean.toString(conflict.irreducible()));
    if (conflict.shortfalls().isPresent()) {
      json.key("shortfalls").open('{');
      for (Shortfall shortfall : conflict.shortfalls().get()) {
        json.key(shortfall.name()).number(shortfall.amount());
      }
      json.close('}');
    }
  }

  private void limit(Limit limit) throws IOException {
    Origin origin = limit.origin();
    json.next().open('{').key("kind").string(Words.of(limit.kind()));
    json.key("name").string(limit.name());
    json.key("file").string(places.file(origin));
    if (!origin.source().sheet().isEmpty()) {
      json.key("sheet").string(origin.source().sheet());
    }
    json.key("line").number(origin.line());
    json.close('}');
  }

  private void ray(RayExplanation ray) throws IOException {
    json.key("ray").open('{');
    for (RayExplanation.Step step : ray.steps()) {
      json.key(step.missing().name()).number(step.rate());
    }
    json.close('}');
  }

  private void stats(ScenarioResult result) throws IOException {
    Solution solution = result.solution().isPresent() ? result.solution().get() : null;
    json.key("stats").open('{');
    json.key("nodes").number(solution == null ? 0 : solution.network().nodeCount());
    json.key("arcs").number(solution == null ? 0 : solution.network().arcCount());
    json.key("pivots").number(solution == null ? 0 : solution.statistics().pivots());
    json.key("readSeconds").number(result.readSeconds());
    json.key("solveSeconds").number(solution == null ? 0 : solution.statistics().seconds());
    json.close('}');
  }

  private void end(String key, Network network, int node) throws IOException {
    if (node == Network.OUTSIDE) {
      json.key(key).literal("null");
    } else {
      json.key(key).string(network.nodeName(node));
    }
  }

  private void pair(String key, double low, double high) throws IOException {
    json.key(key).open('[').next().number(low);
    json.next().number(high);
    json.close(']');
  }
}
