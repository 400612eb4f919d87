package org.quasitree.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.quasitree.model.Network;
import org.quasitree.model.Sense;
import org.quasitree.run.ModelFiles;
import org.quasitree.run.ScenarioResult;
import org.quasitree.run.explain.Amounts;
import org.quasitree.run.explain.Places;
import org.quasitree.run.explain.RayExplanation;
import org.quasitree.solver.Failed;
import org.quasitree.solver.Solution;

/** What {@code solve} tells a person. Its tables are cut until it fits one screen. */
public final class SolveReport {
  /** A screen of 24 rows, less one for the prompt. */
  private static final int HEIGHT = 23;

  private static final int FEWEST_ROWS = 2;

  static final int MOST_ROWS = 12;

  private SolveReport() {}

  /** Returns the report on a scenario of a model. */
  public static String of(ModelFiles files, ScenarioResult result) {
    Places places = Places.beside(files.first());
    BiFunction<Cells, Integer, List<String>> body = body(result);
    Cells cells = new Cells(places, files.first().toString(), false);
    List<String> widest = body.apply(cells, MOST_ROWS);
    if (Text.height(widest) > widest.size()) {
      cells = new Cells(places, cells.modelFile(), true);
    }
    List<String> lines = new ArrayList<>(head(files, result));
    int rows = MOST_ROWS;
    while (rows > FEWEST_ROWS
        && Text.height(lines) + Text.height(body.apply(cells, rows)) > HEIGHT) {
      rows--;
    }
    lines.addAll(body.apply(cells, rows));
    return String.join("\n", lines);
  }

  private static List<String> head(ModelFiles files, ScenarioResult result) {
    Table table = new Table("ll").row("status", result.status().label());
    if (result.optimal().isPresent()) {
      boolean least = result.optimal().get().network().sense() == Sense.MINIMIZE;
      String objective = Amounts.objective(result.optimal().get().objective());
      table.row("objective", objective + (least ? " (minimized)" : " (maximized)"));
    }
    String model = files.name();
    if (!result.name().equals(ScenarioResult.BASE)) {
      model += ", scenario " + result.name();
    }
    String time = Amounts.seconds(result.readSeconds()) + " to read";
    if (result.solution().isPresent()) {
      Solution solution = result.solution().get();
      model += ": " + size(solution.network());
      time += ", " + Amounts.seconds(solution.statistics().seconds()) + " to solve, ";
      time += Amounts.count(solution.statistics().pivots(), "pivot");
    }
    return table.row("model", model).row("time", time).lines();
  }

  /** Returns a network's size, such as "8 nodes, 14 arcs". */
  public static String size(Network network) {
    return Amounts.count(network.nodeCount(), "node")
        + ", "
        + Amounts.count(network.arcCount(), "arc");
  }

  /** The rest of the report, given how many rows its main table may have. */
  private static BiFunction<Cells, Integer, List<String>> body(ScenarioResult result) {
    if (result.optimal().isPresent()) {
      return new OptimumReport(result.optimal().get(), result.ranges())::lines;
    }
    if (result.conflict().isPresent()) {
      return new ConflictReport(result.conflict().get())::lines;
    }
    if (result.ray().isPresent()) {
      return (cells, rows) -> ray(result.ray().get(), cells, rows);
    }
    return (cells, rows) -> paragraph(unfinished(result));
  }

  private static List<String> ray(RayExplanation ray, Cells cells, int rows) {
    List<String> lines = paragraph(ray.summary());
    lines.addAll(paragraph(ray.advice()));
    Table table = new Table("ll");
    for (RayExplanation.Step step : ray.steps().subList(0, Math.min(rows, ray.steps().size()))) {
      table.row("  " + step.sentence(), cells.line(step.missing().origin()));
    }
    lines.addAll(table.lines());
    if (ray.steps().size() > rows) {
      lines.add("  and " + Amounts.count(ray.steps().size() - rows, "more arc") + "; see --json");
    }
    return lines;
  }

  private static String unfinished(ScenarioResult result) {
    if (result.solution().isEmpty()) {
      return "The time limit passed while the model was being read.";
    }
    return result.solution().get() instanceof Failed failed
        ? "No answer passed verification, so none is given: " + failed.reason() + "."
        : "The time limit passed before there was a proven answer.";
  }

  /** Returns an empty line and then the text. */
  static List<String> paragraph(String text) {
    List<String> lines = new ArrayList<>(List.of(""));
    lines.addAll(Text.wrap(text));
    return lines;
  }
}
