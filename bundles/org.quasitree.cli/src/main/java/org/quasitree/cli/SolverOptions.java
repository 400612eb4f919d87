package org.quasitree.cli;

import java.time.Duration;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.text.Decimals;
import org.quasitree.run.RunOptions;
import org.quasitree.solver.Method;
import picocli.CommandLine.Option;

/** How to solve. */
final class SolverOptions {
  @Option(
      names = "--ranges",
      description = "Add the range of each cost and demand within which the answer holds.")
  private boolean ranges;

  @Option(
      names = "--basis",
      paramLabel = "linked|thread",
      description = "Run Currin's primal method on this structure, without presolve.")
  private @Nullable String basis;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop a scenario that is not read and solved in this time.")
  private @Nullable String timeLimit;

  RunOptions options() throws UsageException {
    return new RunOptions(method(), timeLimit(), ranges);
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
