package org.quasitree.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.cli.launch.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Open the workbench, in which a model is solved whenever it is saved.")
final class WorkbenchCommand extends Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "A folder to open as a model project.")
  private @Nullable String dir;

  @Option(
      names = "--workspace",
      paramLabel = "W",
      description = "The folder in which the workbench keeps its own state.")
  private @Nullable String workspace;

  WorkbenchCommand(Console console) {
    super(console);
  }

  @Override
  Exit run() throws UsageException {
    Path project = optional("the folder's name", dir);
    Path state = optional("--workspace", workspace);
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
