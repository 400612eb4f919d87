package org.quasitree.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quasitree.cli.Fixtures.assertHolds;
import static org.quasitree.cli.Fixtures.assertRefused;
import static org.quasitree.cli.Fixtures.filesBelow;
import static org.quasitree.cli.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
  private static final String MODEL = "param d = 2\nnode a demand d\narc * -> a cost 3 max 5";

  @Test
  void everyScenarioOfEveryTopModelIsWritten(@TempDir Path dir) throws IOException {
    write(dir, "part.gnet", MODEL);
    write(dir, "sub/plan.gnet", "include \"../part.gnet\"", "scenario much { d = 9 }");
    Outcome outcome = Outcome.of("build", dir);
    assertEquals(3, outcome.exit());
    assertHolds("a needs 9", outcome.out());
    assertEquals(
        List.of(
            "sub/plan/.written",
            "sub/plan/base/arcs.csv",
            "sub/plan/base/nodes.csv",
            "sub/plan/base/solution.json",
            "sub/plan/much/arcs.csv",
            "sub/plan/much/nodes.csv",
            "sub/plan/much/solution.json",
            "sub/plan/scenarios.csv"),
        filesBelow(dir.resolve("results")));
    assertEquals(
        "\uFEFFscenario,status,objective\r\nbase,optimal,6\r\nmuch,infeasible,\r\n",
        Files.readString(dir.resolve("results/sub/plan/scenarios.csv")));
    assertHolds(
        "\"file\": \"part.gnet\"",
        Files.readString(dir.resolve("results/sub/plan/much/solution.json")));
  }

  @Test
  void aBrokenModelLosesItsResultsAndStopsNoOther(@TempDir Path dir) throws IOException {
    write(dir, "a.gnet", MODEL);
    assertEquals(0, Outcome.of("build", dir).exit());
    write(dir, "a.gnet", "arc x -> y");
    write(dir, "b.gnet", MODEL);
    assertRefused(1, "a.gnet:1:5: error: ", Outcome.of("build", dir));
    assertFalse(Files.exists(dir.resolve("results/a")));
    assertTrue(Files.exists(dir.resolve("results/b/base/solution.json")));
  }

  @Test
  void theHighestCodeWins(@TempDir Path dir) throws IOException {
    write(dir, "a.gnet", "arc * -> * cost -1");
    write(dir, "b.gnet", "node a demand 1");
    write(dir, "c.gnet", "nonsense");
    assertEquals(4, Outcome.of("build", dir).exit());
  }

  @Test
  void anErrorInOneScenarioNamesItAndSparesTheOthers(@TempDir Path dir) throws IOException {
    Path model =
        write(dir, "a.gnet", MODEL, "scenario bad { d = 0 / 0 }", "scenario good { d = 1 }");
    assertRefused(1, "in scenario bad: ", Outcome.of("build", dir));
    assertRefused(1, "in scenario bad: ", Outcome.of("check", model));
    assertEquals(
        List.of("base,optimal,6", "good,optimal,3"),
        Files.readAllLines(dir.resolve("results/a/scenarios.csv")).stream().skip(1).toList());
  }

  @Test
  void resultsFollowARenamedModel(@TempDir Path dir) throws IOException {
    Path model = write(dir, "old.gnet", MODEL);
    Outcome.of("build", dir);
    Files.move(model, dir.resolve("new.gnet"));
    Outcome.of("build", dir.resolve("."));
    assertFalse(Files.exists(dir.resolve("results/old")));
    assertTrue(Files.exists(dir.resolve("results/new/scenarios.csv")));
  }

  @Test
  void aMissingFolderIsAnErrorAndAnEmptyOneAWarning(@TempDir Path dir) {
    assertRefused(1, "no such folder", Outcome.of("build", dir.resolve("nowhere")));
    assertRefused(0, "warning: there is no .gnet file", Outcome.of("build", dir));
  }

  @Test
  void resultsThatCannotBeWrittenAreAnError(@TempDir Path dir) throws IOException {
    write(dir, "a.gnet", MODEL);
    Path taken = write(dir, "results", "mine");
    assertRefused(1, "cannot be written", Outcome.of("build", dir));
    assertEquals(List.of("mine"), Files.readAllLines(taken));
  }
}
