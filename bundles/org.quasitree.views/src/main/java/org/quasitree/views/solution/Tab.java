package org.quasitree.views.solution;

import java.util.List;
import java.util.Optional;
import org.quasitree.run.ScenarioResult;
import org.quasitree.solver.Ranges;
import org.quasitree.views.common.Shown;
import org.quasitree.views.table.Sheet;

/** The tables of the Solution view. */
enum Tab {
  CONFLICT("Conflict"),
  SHORTFALLS("Shortfalls"),
  RAY("Endless Flow"),
  ARCS("Arcs"),
  NODES("Nodes"),
  BOTTLENECKS("Bottlenecks");

  private final String title;

  Tab(String title) {
    this.title = title;
  }

  /** The tabs that a result has, the most telling first. */
  static List<Tab> of(ScenarioResult scenario) {
    if (scenario.conflict().isPresent()) {
      return List.of(CONFLICT, SHORTFALLS, ARCS, NODES);
    }
    if (scenario.ray().isPresent()) {
      return List.of(RAY, ARCS, NODES);
    }
    return scenario.optimal().isPresent()
        ? List.of(ARCS, NODES, BOTTLENECKS)
        : List.of(ARCS, NODES);
  }

  String title() {
    return title;
  }

  Sheet sheet(Shown shown, Optional<Ranges> ranges) {
    ScenarioResult scenario = shown.scenario();
    return switch (this) {
      case CONFLICT -> RepairSheets.conflict(scenario.conflict().orElseThrow());
      case SHORTFALLS -> RepairSheets.shortfalls(scenario.conflict().orElseThrow());
      case RAY -> RepairSheets.ray(scenario.ray().orElseThrow());
      case ARCS -> ResultSheets.arcs(shown.solution(), ranges);
      case NODES -> ResultSheets.nodes(shown.solution(), ranges);
      case BOTTLENECKS -> ResultSheets.bottlenecks(scenario.optimal().orElseThrow());
    };
  }

  /** What is said above the table, if anything. */
  String preface(ScenarioResult scenario) {
    return switch (this) {
      case CONFLICT ->
          scenario
              .conflict()
              .map(
                  conflict ->
                      conflict.summary()
                          + (conflict.irreducible()
                              ? ""
                              : " The search was stopped, so some of these limits may be innocent."))
              .orElse("");
      case SHORTFALLS ->
          "These amounts, brought in or taken away together, are the least that would make the model feasible.";
      case RAY -> scenario.ray().map(ray -> ray.summary() + " " + ray.advice()).orElse("");
      default -> "";
    };
  }
}
