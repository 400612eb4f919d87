package org.quasitree.run.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quasitree.run.Models.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quasitree.run.ModelResult;
import org.quasitree.run.Models;
import org.quasitree.run.RunMonitor;

class ResultsFolderTest {
  /** No process has this number. */
  private static final String ABANDONED = ".999999999-1f.quasitree-tmp";

  @Test
  void aScenarioThatGoesTakesItsFolder(@TempDir Path dir) throws IOException {
    build(dir, "m.gnet", "param p = 1", "scenario wet { p = 2 }");
    build(dir, "m.gnet", "param p = 1", "scenario dry { p = 2 }");
    assertEquals(List.of(".written", "base", "dry", "scenarios.csv"), list(dir, "results/m"));
  }

  @Test
  void aCleanLeavesNothingOfOurs(@TempDir Path dir) throws IOException {
    build(dir, "deep/er/m.gnet");
    write(dir, "results/deep/er/m/base/" + ABANDONED, "half a file");
    new ResultsFolder(dir).keepOnly(List.of());
    assertEquals(List.of("deep"), list(dir, "."));
  }

  @Test
  void aCleanSparesWhatPeopleKeepAmongTheResults(@TempDir Path dir) throws IOException {
    build(dir, "m.gnet");
    Files.move(dir.resolve("results/m"), dir.resolve("results/last week"));
    build(dir, "m.gnet");
    write(dir, "results/m/base/notes.txt", "mine");
    write(dir, "results/m/by hand/arcs.csv", "mine");
    new ResultsFolder(dir).keepOnly(List.of());
    assertEquals(List.of("base", "by hand"), list(dir, "results/m"));
    assertEquals(List.of("notes.txt"), list(dir, "results/m/base"));
    assertEquals(List.of("arcs.csv"), list(dir, "results/m/by hand"));
    assertEquals(3, list(dir, "results/last week/base").size());
  }

  @Test
  void aDamagedListCannotReachOutsideItsFolder(@TempDir Path dir) throws IOException {
    Path model = build(dir, "m.gnet");
    Path data = write(dir, "arcs.csv", "mine");
    write(dir, "results/m/.written", "quasitree results 1", "m", "../..", dir.toString());
    new ResultsFolder(dir).remove(model);
    assertTrue(Files.exists(data));
  }

  @Test
  void aModelAndAScenarioMayShareAFolder(@TempDir Path dir) throws IOException {
    Path outer = build(dir, "plan.gnet", "param p = 1", "scenario wet { p = 2 }");
    build(dir, "plan/wet.gnet");
    new ResultsFolder(dir).remove(outer);
    assertEquals(List.of(".written", "base", "scenarios.csv"), list(dir, "results/plan/wet"));
  }

  @Test
  void aBuildRemovesWhatAKilledOneLeft(@TempDir Path dir) throws IOException {
    build(dir, "m.gnet");
    Path draft = write(dir, "results/m/base/" + ABANDONED, "half a file");
    build(dir, "m.gnet");
    assertFalse(Files.exists(draft));
  }

  @Test
  void filesAreWholeAtEveryMomentAndCancellingLeavesNoMixture(@TempDir Path dir)
      throws IOException {
    build(dir, "m.gnet");
    Path nodes = dir.resolve("results/m/base/nodes.csv");
    long before = Files.size(nodes);
    ModelResult larger = Models.build(write(dir, "m.gnet", "for i in 1..20000 { node n[i] }"));
    RunMonitor midway =
        new RunMonitor() {
          private int blocks;

          @Override
          public boolean isCancelled() {
            assertEquals(before, nodes.toFile().length());
            return ++blocks == 8;
          }
        };
    assertThrows(CancellationException.class, () -> new ResultsFolder(dir).write(larger, midway));
    assertEquals(List.of("m.gnet"), list(dir, "."));
  }

  @Test
  void aScenarioThatCannotNameAFolderIsAnError(@TempDir Path dir) throws IOException {
    String scenario = "scenario " + "x".repeat(300) + " { p = 2 }";
    assertThrows(IOException.class, () -> build(dir, "m.gnet", "param p = 1", scenario));
    assertEquals(List.of("m.gnet"), list(dir, "."));
  }

  private static Path build(Path dir, String name, String... lines) throws IOException {
    Path model = write(dir, name, lines);
    new ResultsFolder(dir).write(Models.build(model), RunMonitor.NONE);
    return model;
  }

  private static List<String> list(Path dir, String folder) throws IOException {
    try (Stream<Path> entries = Files.list(dir.resolve(folder))) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }
}
