package org.quasitree.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small models whose answers can be worked out by hand. */
final class Models {
  /** 45 must arrive through a pipe that delivers nine tenths: 50 go in, at 2 each. */
  static final String PIPE =
      "node Lake supply <= 80\nnode Town demand 45\narc Lake -> Town cost 2 gain 0.9\n";

  static final double PIPE_COST = 100;

  private Models() {}

  /** Writes a model project as another user's workbench would have left it. */
  static Path project(Path folder, String model) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("plan.gnet"), model);
    Files.writeString(
        folder.resolve(".project"),
        """
        <projectDescription>
          <name>%s</name>
          <buildSpec><buildCommand><name>org.quasitree.workspace.builder</name></buildCommand></buildSpec>
          <natures><nature>org.quasitree.workspace.nature</nature></natures>
        </projectDescription>
        """
            .formatted(folder.getFileName()));
    return folder;
  }

  /** Returns the file in which the builder answers a project's {@code plan.gnet}. */
  static Path solution(Path project) {
    return project.resolve("results/plan/base/solution.json");
  }

  static double objective(String json) {
    Matcher objective = Pattern.compile("\"objective\": *([-+.0-9eE]+)").matcher(json);
    assertTrue(objective.find(), json);
    return Double.parseDouble(objective.group(1));
  }

  static void assertPipeCost(String json) {
    assertEquals(PIPE_COST, objective(json), 1e-9);
  }
}
