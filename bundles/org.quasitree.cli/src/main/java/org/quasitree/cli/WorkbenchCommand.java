package org.quasitree.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.cli.Syntax.Operands;
import org.quasitree.cli.launch.Workbench;

/** {@code quasitree workbench}. */
final class WorkbenchCommand extends Action {

  private static final Option WORKSPACE =
      Syntax.option("workspace", "W", "The folder in which the workbench keeps its own state.");

  WorkbenchCommand(Console console) {
    super(console);
  }

  @Override
  Syntax syntax() {
    return new Syntax(
        "Open the workbench, in which a model is solved whenever it is saved.",
        new Operands("DIR", 0, 1, "A folder to open as a model project."),
        List.of(WORKSPACE),
        List.of());
  }

  @Override
  Exit run(CommandLine line) throws UsageException {
    String dir = line.getArgList().isEmpty() ? null : line.getArgList().get(0);
    Path project = optional("the folder's name", dir);
    Path state = optional("--workspace", line.getOptionValue(WORKSPACE));
    if (project != null && !Files.isDirectory(project)) {
      return refuse(project);
    }
    if (state != null && Files.exists(state) && !Files.isDirectory(state)) {
      return refuse(state);
    }
    try {
      return Workbench.open(project, state) == 0 ? Exit.OK : Exit.ERROR;
    } catch (IOException e) {
      console.error(String.valueOf(e.getMessage()));
      return Exit.ERROR;
    }
  }

  private Exit refuse(Path folder) {
    console.report(Arguments.notAFolder(folder));
    return Exit.ERROR;
  }

  private static @Nullable Path optional(String what, @Nullable String text) throws UsageException {
    return text == null ? null : Arguments.path(what, text);
  }
}
