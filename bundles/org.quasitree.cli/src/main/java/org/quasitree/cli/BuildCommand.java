package org.quasitree.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.quasitree.cli.Syntax.Operands;
import org.quasitree.cli.report.BuildReport;
import org.quasitree.io.Location;
import org.quasitree.io.read.Diagnostics;
import org.quasitree.model.Source;
import org.quasitree.run.ModelFinder;
import org.quasitree.run.ModelResult;
import org.quasitree.run.ModelRunner;
import org.quasitree.run.results.FileErrors;
import org.quasitree.run.results.ResultsFolder;

/** {@code quasitree build}. */
final class BuildCommand extends Action {

  private static final Option XLSX =
      Syntax.flag("xlsx", "Also write a workbook, results.xlsx, for each model.");

  BuildCommand(Console console) {
    super(console);
  }

  @Override
  Syntax syntax() {
    List<Option> options = new ArrayList<>(List.of(XLSX));
    options.addAll(SolverOptions.OPTIONS);
    return new Syntax(
        "Solve every scenario of every model in a folder.",
        new Operands("DIR", 1, 1, "The project's folder."),
        options,
        List.of(
            "A model is a .gnet file that no other includes. The answers for sub/plan.gnet go to"
                + " results/sub/plan/, as they do in the workbench."));
  }

  @Override
  Exit run(CommandLine line) throws UsageException {
    String dir = line.getArgList().get(0);
    Path project = Arguments.path("the folder's name", dir);
    ModelRunner runner = new SolverOptions(line).runner(console, false);
    if (!Files.isDirectory(project)) {
      console.report(Arguments.notAFolder(project));
      return Exit.ERROR;
    }
    Diagnostics search = new Diagnostics();
    List<Path> models = ModelFinder.roots(project, search);
    if (models.isEmpty() && !search.hasErrors()) {
      search.warning(
          Location.of(Source.of(dir)), "there is no .gnet file in this folder or below it");
    }
    console.report(search);
    Exit exit = search.hasErrors() ? Exit.ERROR : Exit.OK;
    ResultsFolder results = new ResultsFolder(project, line.hasOption(XLSX));
    try {
      results.keepOnly(models);
    } catch (IOException e) {
      console.report(FileErrors.cannotWrite(project.resolve(ResultsFolder.NAME), e));
      exit = exit.or(Exit.ERROR);
    }
    BuildReport report = new BuildReport(project);
    for (Path model : models) {
      exit = exit.or(build(model, runner, results, report));
      if (console.monitor().isInterrupted()) {
        exit = exit.or(Exit.STOPPED);
        break;
      }
    }
    if (exit == Exit.ERROR && !models.isEmpty()) {
      console.note(report.text());
    } else if (!models.isEmpty()) {
      console.print(report.text());
    }
    return exit;
  }

  private Exit build(Path model, ModelRunner runner, ResultsFolder results, BuildReport report) {
    Exit exit = Exit.FAILED;
    try {
      try {
        ModelResult result = runner.build(model, Map.of());
        console.report(result.diagnostics());
        result.scenarios().forEach(scenario -> console.report(scenario.failedExpects()));
        report.add(result);
        exit = Exit.of(result);
        results.write(result, console.monitor());
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        console.internalError(e);
        exit = Exit.FAILED;
        report.addFailure(model);
        results.remove(model);
      }
    } catch (IOException e) {
      console.report(FileErrors.cannotWrite(results.folderOf(model), e));
      exit = exit.or(Exit.ERROR);
    }
    return exit;
  }
}
