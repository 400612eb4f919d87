package org.quasitree.run.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.quasitree.io.read.Diagnostic;
import org.quasitree.io.read.Diagnostics;
import org.quasitree.io.read.Severity;
import org.quasitree.lang.Report;
import org.quasitree.model.Network;
import org.quasitree.model.Origin;
import org.quasitree.run.RunMonitor;
import org.quasitree.run.ScenarioResult;
import org.quasitree.run.explain.ConflictExplanation;
import org.quasitree.run.explain.Places;
import org.quasitree.run.explain.RayExplanation;
import org.quasitree.run.explain.Rows;
import org.quasitree.run.explain.Shortfall;
import org.quasitree.solver.Failed;
import org.quasitree.solver.Plan;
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
    if (result.relaxed()) {
      json.key("relaxed").literal("true");
    }
    if (result.plan().isPresent()) {
      plan(result, result.plan().get());
    }
    if (result.conflict().isPresent()) {
      conflict(result.conflict().get(), result.network().orElseThrow());
    }
    if (result.ray().isPresent()) {
      ray(result.ray().get());
    }
    if (result.solution().isPresent() && result.solution().get() instanceof Failed failed) {
      json.key("reason").string(failed.reason());
    }
    warnings(result.warnings());
    stats(result);
    json.close('}');
  }

  private void plan(ScenarioResult result, Plan plan) throws IOException {
    json.key("objective").number(plan.objective());
    if (result.isSearch()) {
      json.key("bound").number(plan.bound());
      json.key("gap").number(plan.gap());
    }
    json.key("reports").open('{');
    for (Report report : result.reports()) {
      json.key(report.name()).number(report.value());
    }
    json.close('}');
    if (result.failedExpects().hasErrors()) {
      diagnostics("failedExpects", result.failedExpects());
    }
    new PlanJson(json, plan, result.ranges(), result.isSearch()).write();
  }

  private void conflict(ConflictExplanation conflict, Network network) throws IOException {
    if (conflict.wholeNumbers()) {
      json.key("wholeNumbers").literal("true");
      return;
    }
    boolean constrained = Rows.constraints(network).length > 0;
    weights("weights", conflict, true);
    if (constrained) {
      weights("constraintWeights", conflict, false);
    }
    json.key("conflict").open('[');
    for (ConflictExplanation.Item item : conflict.items()) {
      json.next().open('{').key("kind").string(Words.of(item.limit()));
      json.key("name").string(item.limit().name());
      place(item.limit().origin());
      json.close('}');
    }
    json.close(']');
    json.key("irreducible").literal(Boolean.toString(conflict.irreducible()));
    if (conflict.shortfalls().isPresent()) {
      shortfalls("shortfalls", conflict.shortfalls().get(), true);
      if (constrained) {
        shortfalls("constraintShortfalls", conflict.shortfalls().get(), false);
      }
    }
  }

  private void weights(String key, ConflictExplanation conflict, boolean ofNodes)
      throws IOException {
    json.key(key).open('{');
    for (ConflictExplanation.Item item : conflict.items()) {
      if (!item.limit().isArc() && item.limit().isAmongNodes() == ofNodes) {
        json.key(item.limit().name()).number(item.weight());
      }
    }
    json.close('}');
  }

  private void shortfalls(String key, List<Shortfall> all, boolean ofNodes) throws IOException {
    json.key(key).open('{');
    for (Shortfall shortfall : all) {
      if (shortfall.limit().isAmongNodes() == ofNodes) {
        json.key(shortfall.name()).number(shortfall.amount());
      }
    }
    json.close('}');
  }

  private void warnings(Diagnostics warnings) throws IOException {
    diagnostics("warnings", warnings);
    if (warnings.omitted(Severity.WARNING) > 0) {
      json.key("moreWarnings").number(warnings.omitted(Severity.WARNING));
    }
  }

  private void diagnostics(String key, Diagnostics all) throws IOException {
    json.key(key).open('[');
    for (Diagnostic each : all.list()) {
      json.next().open('{');
      place(new Origin(each.location().source(), each.location().line()));
      json.key("message").string(each.message());
      json.close('}');
    }
    json.close(']');
  }

  private void place(Origin origin) throws IOException {
    json.key("file").string(places.file(origin));
    if (!origin.source().sheet().isEmpty()) {
      json.key("sheet").string(origin.source().sheet());
    }
    json.key("line").number(origin.line());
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
    json.key("nodes").number(solution == null ? 0 : Rows.nodeCount(solution.network()));
    json.key("arcs").number(solution == null ? 0 : solution.network().arcCount());
    json.key("constraints")
        .number(solution == null ? 0 : Rows.constraints(solution.network()).length);
    json.key("pivots").number(solution == null ? 0 : solution.statistics().pivots());
    if (solution != null && result.isSearch()) {
      json.key("branches").number(solution.statistics().branches());
    }
    json.key("readSeconds").number(result.readSeconds());
    json.key("solveSeconds").number(solution == null ? 0 : solution.statistics().seconds());
    json.close('}');
  }
}
