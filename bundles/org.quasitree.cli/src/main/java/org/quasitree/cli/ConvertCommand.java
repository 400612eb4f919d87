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
import org.quasitree.importers.mps.MpsWriter;
import org.quasitree.io.Location;
import org.quasitree.io.read.Diagnostic;
import org.quasitree.lang.GnetWriter;
import org.quasitree.model.Network;
import org.quasitree.model.Source;
import org.quasitree.run.ModelFiles;
import org.quasitree.run.ModelReader;
import org.quasitree.run.Variant;
import org.quasitree.run.results.FileErrors;
import org.quasitree.run.results.StagedFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Write a model as one .gnet or .mps file.",
      "The file holds the network of one scenario, with its loops and params worked out."
    })
final class ConvertCommand extends Action {
  private static final String MPS = ".mps";

  @Option(
      names = "--to",
      paramLabel = "OUT",
      required = true,
      description = "The file to write; its ending, .gnet or .mps, gives the format.")
  private String to = "";

  @Mixin private VariantOptions choice = new VariantOptions();
  @Mixin private InputOptions input = new InputOptions();

  ConvertCommand(Console console) {
    super(console);
  }

  @Override
  Exit run() throws UsageException {
    if (!endsWith(ModelFiles.EXTENSION) && !endsWith(MPS)) {
      throw Arguments.invalid("--to", "a file that ends in .gnet or .mps", to);
    }
    Path target = Arguments.path("--to", to);
    Variant variant = choice.variant();
    ModelReader reader = new ModelReader(input.files());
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
        if (endsWith(MPS)) {
          notes.addAll(MpsWriter.write(network.get(), out));
        } else {
          GnetWriter.write(network.get(), out);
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

  private boolean endsWith(String extension) {
    return to.toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
