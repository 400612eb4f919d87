package org.quasitree.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImporterTutorialTest {
  @TempDir Path scratch;

  @Test
  void theReadersOwnBundleWorksInTheCommandLineAndTheWorkbench() throws Exception {
    Eclipse product = Eclipse.standAlone(scratch);
    Page.read("writing-an-importer.md").saveFiles(scratch);
    assertEquals(1, product.quasitree("solve", "valley.pipes").run().code());

    follow(product, "build.sh");
    follow(product, "install.sh");
    String printed = follow(product, "use.sh");
    assertTrue(printed.lines().anyMatch(line -> line.strip().startsWith("pipes")), printed);

    Command pipes = product.quasitree("solve", "valley.pipes", "--json").start();
    Command included = product.quasitree("solve", "valley.gnet", "--json").start();
    for (Command command : List.of(pipes, included)) {
      Command.Ended ended = command.await().succeeded();
      Models.assertPipeCost(ended.out());
      assertEquals("", ended.err());
    }

    Path project =
        Models.project(scratch.resolve("valley"), Files.readString(scratch.resolve("valley.gnet")));
    Files.copy(scratch.resolve("valley.pipes"), project.resolve("valley.pipes"));
    product.probe(
        product.quasitree("workbench", "--workspace", "workspace"),
        "import " + project,
        "await " + Models.solution(project));
    Models.assertPipeCost(Files.readString(Models.solution(project)));
  }

  private static String follow(Eclipse product, String script) throws Exception {
    return product
        .asUser(Stream.of("sh", "-e", script))
        .with("QUASITREE_SITE", Built.SITE)
        .with("QUASITREE_HOME", product.home())
        .output();
  }
}
