package org.quasitree.cli;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.quasitree.cli.Syntax.Operands;
import org.quasitree.cli.report.Table;
import org.quasitree.cli.report.Text;
import org.quasitree.io.read.ImporterEntry;
import org.quasitree.io.read.ImporterRegistry;

/** {@code quasitree importers}. */
final class ImportersCommand extends Action {
  ImportersCommand(Console console) {
    super(console);
  }

  @Override
  Syntax syntax() {
    return new Syntax(
        "List the file formats that can be read.", Operands.NONE, List.of(), List.of());
  }

  @Override
  Exit run(CommandLine line) {
    Table table = new Table("lll").row("id", "format", "usual files");
    for (ImporterEntry importer : ImporterRegistry.installed().list()) {
      List<String> files = new ArrayList<>();
      importer.extensions().forEach(extension -> files.add("." + extension));
      String usual =
          importer.onlyWhenAsked()
              ? "only with --importer " + importer.id()
              : String.join(" ", files);
      table.row(importer.id(), importer.name(), usual);
      importer
          .fault()
          .ifPresent(fault -> console.note("quasitree: warning: " + Text.printable(fault)));
    }
    console.print(String.join("\n", table.lines()));
    return Exit.OK;
  }
}
