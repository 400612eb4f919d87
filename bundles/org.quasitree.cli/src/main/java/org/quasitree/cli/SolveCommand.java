package org.quasitree.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.quasitree.cli.report.SolveReport;
import org.quasitree.run.ModelFiles;
import org.quasitree.run.ModelResult;
import org.quasitree.run.ModelRunner;
import org.quasitree.run.ScenarioResult;
import org.quasitree.run.explain.Places;
import org.quasitree.run.results.FileErrors;
import org.quasitree.run.results.ScenarioFiles;
import org.quasitree.run.results.SolutionJson;

/** {@code quasitree solve}. */
final class SolveCommand extends Action {
  private static final Option JSON =
      Syntax.flag("json", "Print the whole answer as JSON in place of the report.");
  private static final Option OUT =
      Syntax.option("out", "DIR", "Write solution.json and the CSV files into DIR.");
  private static final Option XLSX =
      Syntax.flag("xlsx", "With --out, also write the workbook results.xlsx.");

  SolveCommand(Console console) {
    super(console);
  }

  @Override
  Syntax syntax() {
    List<Option> options = new ArrayList<>(List.of(JSON, OUT, XLSX));
    options.addAll(VariantOptions.OPTIONS);
    options.addAll(SolverOptions.OPTIONS);
    options.addAll(InputOptions.OPTIONS);
    return new Syntax(
        "Solve a model and report the answer.",
        InputOptions.FILES,
        options,
        List.of(
            "Examples:",
            "  quasitree solve plan.gnet --scenario drought",
            "  quasitree solve arcs.csv nodes.csv --out answer"));
  }

  @Override
  Exit run(CommandLine line) throws UsageException {
    boolean json = line.hasOption(JSON);
    boolean xlsx = line.hasOption(XLSX);
    String out = line.getOptionValue(OUT);
    if (xlsx && out == null) {
      throw new UsageException("--xlsx needs --out DIR, the folder for results.xlsx");
    }
    ModelFiles files = new InputOptions(line).files();
    Path folder = out == null ? null : Arguments.path("--out", out);
    ModelRunner runner = new SolverOptions(line).runner(console, !json);
    try {
      if (folder != null) {
        // A folder that cannot take the answer should not cost the time of a solve.
        ScenarioFiles.check(folder, files.paths(), xlsx);
      }
      ModelResult model = runner.solve(files, new VariantOptions(line).variant());
      console.report(model.diagnostics());
      if (model.diagnostics().hasErrors()) {
        return Exit.ERROR;
      }
      ScenarioResult result = model.scenarios().get(0);
      console.report(result.failedExpects());
      if (folder != null) {
        ScenarioFiles.write(model, result, folder, Places.AS_GIVEN, xlsx, console.monitor());
      }
      if (json) {
        console.stream(stream -> SolutionJson.write(result, Places.AS_GIVEN, stream));
      } else {
        console.print(SolveReport.of(files, result));
      }
      return Exit.of(model);
    } catch (IOException e) {
      console.report(FileErrors.cannotWrite(folder != null ? folder : files.first(), e));
      return Exit.ERROR;
    }
  }
}
