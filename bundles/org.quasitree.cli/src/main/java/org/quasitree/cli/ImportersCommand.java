package org.quasitree.cli;

import java.util.ArrayList;
import java.util.List;
import org.quasitree.cli.report.Table;
import org.quasitree.cli.report.Text;
import org.quasitree.io.read.ImporterEntry;
import org.quasitree.io.read.ImporterRegistry;
import picocli.CommandLine.Command;

@Command(description = "List the file formats that can be read.")
final class ImportersCommand extends Action {
  ImportersCommand(Console console) {
    super(console);
  }

  @Override
  Exit run() {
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
