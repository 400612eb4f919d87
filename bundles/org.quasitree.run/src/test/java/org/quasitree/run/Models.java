package org.quasitree.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes and builds the models of tests. */
public final class Models {
  private Models() {}

  /** Writes lines to a file below a folder. */
  public static Path write(Path folder, String name, String... lines) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, List.of(lines));
  }

  /** Builds a model with the default options. */
  public static ModelResult build(Path model) {
    return new ModelRunner(RunOptions.DEFAULT, RunMonitor.NONE).build(model, Map.of());
  }

  /** Solves lines as {@code plan.gnet}. */
  public static ScenarioResult solve(Path folder, String... lines) throws IOException {
    return build(write(folder, "plan.gnet", lines)).scenarios().get(0);
  }
}
