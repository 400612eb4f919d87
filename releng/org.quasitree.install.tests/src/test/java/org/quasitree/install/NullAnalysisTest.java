package org.quasitree.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One wrong Maven setting silences every warning, and nothing else would show it. */
class NullAnalysisTest {
  @TempDir Path scratch;

  @Test
  void aPossibleNullFailsTheBuild() throws Exception {
    Path root = Built.copySources(scratch.resolve("sources"));
    Files.writeString(
        root.resolve("bundles/org.quasitree.model/src/main/java/org/quasitree/model/Careless.java"),
        """
        package org.quasitree.model;

        class Careless {
          int length(@org.eclipse.jdt.annotation.Nullable String text) {
            return text.length();
          }
        }
        """);
    Command.Ended ended =
        new Command(
                root,
                root.resolve("releng/mvn"),
                "-B",
                "compile",
                "-pl",
                "bundles/org.quasitree.model")
            .run();
    assertEquals(1, ended.code(), ended.out());
    assertTrue(ended.out().contains("Potential null pointer access"), ended.out());
  }
}
