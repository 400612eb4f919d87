package org.quasitree.run.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quasitree.run.Models;

class BottleneckTest {
  @Test
  void limitsThatBindComeDearestFirst(@TempDir Path dir) throws IOException {
    assertEquals(
        List.of(
            "Town needs 100; each unit less saves 10",
            "Well supplies at most 20; each unit more saves 9",
            "contract must carry at least 5; each unit less saves 5",
            "pipe is limited to 30; each unit more saves 3"),
        sentences(
            dir,
            "node Town demand >= 100",
            "node Well supply <= 20",
            "arc Well -> Town cost 1 max 99",
            "arc pipe: * -> Town cost 2 gain 0.5 max 30",
            "arc contract: * -> Town cost 15 min 5",
            "arc idle: * -> Town cost 1000",
            "arc tanker: * -> Town cost 10"));
  }

  @Test
  void whenMaximizingEasingEarns(@TempDir Path dir) throws IOException {
    assertEquals(
        List.of("shut is limited to 0; each unit more earns 7"),
        sentences(
            dir, "maximize", "arc shut: * -> * cost 7 max 0", "arc loss: * -> * cost -1 max 0"));
  }

  private static List<String> sentences(Path dir, String... lines) throws IOException {
    return Bottleneck.find(Models.solve(dir, lines).optimal().orElseThrow(), 10).stream()
        .map(Bottleneck::sentence)
        .toList();
  }
}
