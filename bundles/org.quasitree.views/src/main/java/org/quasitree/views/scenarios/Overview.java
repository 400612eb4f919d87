package org.quasitree.views.scenarios;

import java.util.List;
import java.util.Optional;
import org.quasitree.run.ScenarioResult;
import org.quasitree.run.explain.Amounts;
import org.quasitree.solver.Optimal;
import org.quasitree.views.common.Numbers;
import org.quasitree.views.common.Shown;
import org.quasitree.views.scene.Scene;
import org.quasitree.views.table.Column;
import org.quasitree.views.table.Sheet;
import org.quasitree.workspace.Outcome;
import org.quasitree.workspace.Snapshot;

/** The scenarios of a model side by side. An objective is NaN where there is no optimum. */
record Overview(Shown shown) {
  List<ScenarioResult> scenarios() {
    return shown.state().scenarios();
  }

  static double objective(ScenarioResult scenario) {
    return scenario.optimal().map(Optimal::objective).orElse(Double.NaN);
  }

  double base() {
    return shown.state().scenario(ScenarioResult.BASE).map(Overview::objective).orElse(Double.NaN);
  }

  double fromBase(ScenarioResult scenario) {
    return scenario.name().equals(ScenarioResult.BASE)
        ? Double.NaN
        : Numbers.change(base(), objective(scenario));
  }

  /** A table selects by parts; in this one, they stand for the scenarios. */
  static Scene.Part key(int scenario) {
    return Scene.Part.node(scenario);
  }

  Sheet sheet() {
    List<ScenarioResult> all = scenarios();
    List<Column> columns =
        List.of(
            Column.text(
                "Scenario", "Select one to see it in every view", row -> all.get(row).name()),
            Column.text("Status", "How its solve ended", row -> all.get(row).status().label()),
            new Column.OfNumbers(
                "Objective", "The best total", row -> objective(all.get(row)), Amounts::objective),
            Column.change(
                "From base",
                "The objective less that of the model as written",
                row -> fromBase(all.get(row))),
            Column.text(
                "Last build",
                "What has changed since the previous build",
                row -> sinceLastBuild(all.get(row))));
    return new Sheet(
        shown.state().previous().isEmpty() ? columns.subList(0, 4) : columns,
        all.size(),
        "No scenario has been solved.",
        row -> Optional.of(key(row)),
        row -> all.get(row) == shown.scenario());
  }

  private String sinceLastBuild(ScenarioResult scenario) {
    Snapshot snapshot = shown.state().previous().get(scenario.name());
    if (snapshot == null) {
      return "new";
    }
    Outcome before = snapshot.outcome();
    if (before.status() != scenario.status()) {
      return "was " + before.status().label();
    }
    double change = Numbers.change(before.objective(), objective(scenario));
    return change == 0 || Double.isNaN(change) ? "same" : Numbers.signed(change);
  }
}
