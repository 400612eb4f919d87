package org.quasitree.cli;

import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.quasitree.cli.report.Text;
import org.quasitree.model.Network;
import org.quasitree.run.ModelFiles;
import org.quasitree.run.ModelReader;
import org.quasitree.run.ScenarioResult;
import org.quasitree.run.Variant;
import org.quasitree.run.explain.Amounts;
import org.quasitree.run.explain.Rows;

/** {@code quasitree check}. */
final class CheckCommand extends Action {

  CheckCommand(Console console) {
    super(console);
  }

  @Override
  Syntax syntax() {
    return new Syntax(
        "Report the errors in a model and its scenarios, without solving.",
        InputOptions.FILES,
        InputOptions.OPTIONS,
        List.of());
  }

  @Override
  Exit run(CommandLine line) throws UsageException {
    ModelFiles files = new InputOptions(line).files();
    ModelReader reader = new ModelReader(files);
    Optional<Network> base = reader.read(Variant.of(ScenarioResult.BASE), console.monitor());
    String size = base.isPresent() ? Rows.size(base.get()) : "";
    List<String> scenarios = reader.scenarios();
    if (!reader.diagnostics().hasErrors()) {
      for (String scenario : scenarios.subList(1, scenarios.size())) {
        reader.read(Variant.of(scenario), console.monitor());
      }
    }
    console.report(reader.diagnostics());
    if (reader.diagnostics().hasErrors()) {
      return Exit.ERROR;
    }
    String count = Amounts.count(scenarios.size(), "scenario");
    console.print(Text.printable(files.name()) + ": no errors; " + size + ", " + count);
    return Exit.OK;
  }
}
