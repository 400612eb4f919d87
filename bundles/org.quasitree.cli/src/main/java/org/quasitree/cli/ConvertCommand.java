package org.quasitree.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.quasitree.importers.lp.LpWriter;
import org.quasitree.importers.mps.MpsWriter;
import org.quasitree.io.Location;
import org.quasitree.io.read.Diagnostic;
import org.quasitree.lang.GnetWriter;
import org.quasitree.model.Network;
import org.quasitree.model.Source;
import org.quasitree.run.ModelFiles;
import org.quasitree.run.ModelReader;
import org.quasitree.run.Variant;
import org.quasitree.run.explain.Amounts;
import org.quasitree.run.external.SetupLimits;
import org.quasitree.run.results.FileErrors;
import org.quasitree.run.results.StagedFiles;
import org.quasitree.solver.Monitor;

/** {@code quasitree convert}. */
final class ConvertCommand extends Action {
  private static final String MPS = ".mps";
  private static final String LP = ".lp";
  private static final Option TO =
      Syntax.option(
          "to", "OUT", "The file to write; its ending, .gnet, .mps or .lp, gives the format.");

  ConvertCommand(Console console) {
    super(console);
  }

  @Override
  Syntax syntax() {
    List<Option> options = new ArrayList<>(List.of(TO));
    options.addAll(VariantOptions.OPTIONS);
    options.addAll(InputOptions.OPTIONS);
    return new Syntax(
        "Write a model as one .gnet, .mps or .lp file.",
        InputOptions.FILES,
        options,
        List.of(
            "The file holds the network of one scenario, with its loops and params worked out."));
  }

  @Override
  Exit run(CommandLine line) throws UsageException {
    String to = line.getOptionValue(TO);
    if (to == null) {
      throw new UsageException("--to OUT is missing");
    }
    VariantOptions choice = new VariantOptions(line);
    if (!endsWith(to, ModelFiles.EXTENSION) && !endsWith(to, MPS) && !endsWith(to, LP)) {
      throw Arguments.invalid("--to", "a file that ends in .gnet, .mps or .lp", to);
    }
    Path target = Arguments.path("--to", to);
    Variant variant = choice.variant();
    ModelReader reader = new ModelReader(new InputOptions(line).files());
    Optional<Network> network = reader.read(variant, console.monitor());
    console.report(reader.diagnostics());
    if (network.isEmpty()) {
      return Exit.ERROR;
    }
    List<String> notes = new ArrayList<>();
    try (StagedFiles staged = new StagedFiles(reader.files())) {
      console.monitor().progress("writing " + target);
      try (Writer out =
          new BufferedWriter(new OutputStreamWriter(staged.open(target), StandardCharsets.UTF_8))) {
        if (endsWith(to, ModelFiles.EXTENSION)) {
          GnetWriter.write(network.get(), out);
        } else {
          writeProgram(network.get(), endsWith(to, MPS), out, notes);
        }
      }
      staged.commit();
    } catch (IOException e) {
      console.report(FileErrors.cannotWrite(target, e));
      return Exit.ERROR;
    }
    if (reader.scenarios().size() > 1 && !choice.namesScenario()) {
      notes.add("holds the base scenario alone; choose another with --scenario");
    }
    for (String note : notes) {
      console.report(Diagnostic.warning(Location.of(Source.of(to)), note));
    }
    return Exit.OK;
  }

  private static void writeProgram(Network network, boolean mps, Writer out, List<String> notes)
      throws IOException {
    Network limited = SetupLimits.add(network, Monitor.NONE);
    notes.addAll(mps ? MpsWriter.write(limited, out) : LpWriter.write(limited, out));
    long changed =
        IntStream.range(0, network.arcCount())
            .filter(
                arc -> limited.min(arc) != network.min(arc) || limited.max(arc) != network.max(arc))
            .count();
    if (changed > 0) {
      notes.add(
          "a setup needs a limit on the flow, so "
              + Amounts.count(changed, "arc")
              + " got one that no optimum exceeds; it may not hold if you change the file's numbers");
    }
  }

  private static boolean endsWith(String to, String extension) {
    return to.toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
