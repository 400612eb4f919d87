package org.quasitree.cli;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.text.Decimals;
import org.quasitree.run.ModelRunner;
import org.quasitree.run.RunOptions;
import org.quasitree.run.Solving;
import org.quasitree.run.external.ExternalSolver;
import org.quasitree.solver.Method;

/** How to solve. */
final class SolverOptions {
  private static final Option RANGES =
      Syntax.flag(
          "ranges", "Add the range of each cost, demand and limit within which the answer holds.");
  private static final Option BASIS =
      Syntax.option(
          "basis",
          "linked|thread",
          "Run Currin's primal method on this structure, without presolve.");
  private static final Option TIME_LIMIT =
      Syntax.option(
          "time-limit", "SECONDS", "Stop a scenario that is not read and solved in this time.");
  private static final Option GAP =
      Syntax.option(
          "gap", "SHARE", "End a search for whole numbers this near its bound; by default 1e-4.");
  private static final Option RELAX =
      Syntax.flag("relax", "Solve without whole numbers: arcs may be partly open.");
  private static final Option LOG =
      Syntax.flag("log", "Tell on standard error what the solver does, and why.");
  private static final Option SOLVER =
      Syntax.option(
          "solver",
          "highs|scip|cbc",
          "Hand the model to this program on the PATH, and check its answer.");

  static final List<Option> OPTIONS = List.of(RANGES, BASIS, TIME_LIMIT, GAP, RELAX, LOG, SOLVER);

  private final boolean ranges;
  private final @Nullable String basis;
  private final @Nullable String timeLimit;
  private final @Nullable String gap;
  private final boolean relax;
  private final boolean log;
  private final @Nullable String program;

  SolverOptions(CommandLine line) {
    ranges = line.hasOption(RANGES);
    basis = line.getOptionValue(BASIS);
    timeLimit = line.getOptionValue(TIME_LIMIT);
    gap = line.getOptionValue(GAP);
    relax = line.hasOption(RELAX);
    log = line.hasOption(LOG);
    program = line.getOptionValue(SOLVER);
  }

  /** Returns a runner that shows its work on the console. */
  ModelRunner runner(Console console, boolean trials) throws UsageException {
    RunOptions options =
        new RunOptions(
            new Solving(method(), gap(), relax, program()), timeLimit(), null, ranges, trials);
    if (log) {
      console.showLog();
    }
    return new ModelRunner(options, console.monitor());
  }

  private Optional<ExternalSolver> program() throws UsageException {
    String id = program;
    if (id == null) {
      return Optional.empty();
    }
    if (basis != null) {
      throw new UsageException(
          "--basis chooses a method of Quasitree's own, so it cannot go with --solver");
    }
    Optional<ExternalSolver> named = ExternalSolver.named(id);
    if (named.isEmpty()) {
      throw Arguments.invalid("--solver", "one of " + String.join(", ", ExternalSolver.ids()), id);
    }
    return named;
  }

  private double gap() throws UsageException {
    String text = gap;
    if (text == null) {
      return Solving.DEFAULT.gap();
    }
    boolean percent = text.endsWith("%");
    double share =
        percent ? Decimals.parse(text.substring(0, text.length() - 1)) / 100 : Decimals.parse(text);
    if (Double.isNaN(share) || share < 0) {
      throw Arguments.invalid("--gap", "a share, such as 0.01 or 1%", text);
    }
    return share;
  }

  private Method method() throws UsageException {
    String structure = basis;
    if (structure == null) {
      return Method.AUTOMATIC;
    }
    return switch (structure) {
      case "linked" -> Method.PRIMAL_LINKED;
      case "thread" -> Method.PRIMAL_THREAD;
      default -> throw Arguments.invalid("--basis", "linked or thread", structure);
    };
  }

  private @Nullable Duration timeLimit() throws UsageException {
    String text = timeLimit;
    if (text == null) {
      return null;
    }
    double seconds = Decimals.parse(text);
    if (Double.isNaN(seconds) || seconds < 0) {
      throw Arguments.invalid("--time-limit", "a number of seconds, such as 60 or 0.5", text);
    }
    return Duration.ofNanos((long) (seconds * 1e9));
  }
}
