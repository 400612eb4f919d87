package org.quasitree.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
  @TempDir Path scratch;

  @Test
  void opensAFolderThenSwitchesWorkspaceAndRestartsThere() throws Exception {
    Eclipse product = Eclipse.standAlone(scratch);
    Path folder = Files.createDirectories(scratch.resolve("my plans"));
    Files.writeString(folder.resolve("plan.gnet"), Models.PIPE);
    Path first = scratch.resolve("first workspace");
    Path second = Files.createDirectories(scratch.resolve("zweite Arbeitsfläche"));

    Eclipse.Report report =
        product.probe(
            product.quasitree("workbench", "my plans", "--workspace", "first workspace"),
            "product",
            "menus",
            "bundles",
            "await " + Models.solution(folder),
            "workspace",
            "switch " + second,
            "workspace",
            "restart",
            "workspace");

    Models.assertPipeCost(Files.readString(Models.solution(folder)));
    assertEquals(
        Stream.of(first, second, second).map(Path::toString).toList(), report.all("workspace"));
    assertEquals(List.of("Quasitree"), report.all("product"));
    assertEquals(List.of(), report.all("unresolved"));
    List<String> menus = report.all("menu");
    assertTrue(
        menus.containsAll(
            List.of("/Help/Install New Software...", "/Help/About Quasitree", "/File/Restart")),
        menus::toString);
    assertEquals(List.of(), menus.stream().filter(item -> item.contains("Help Contents")).toList());
    for (Path workspace : List.of(first, second)) {
      Path log = workspace.resolve(".metadata/.log");
      assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    }
  }
}
