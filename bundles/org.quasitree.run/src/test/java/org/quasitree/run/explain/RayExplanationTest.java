package org.quasitree.run.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quasitree.run.Models;

class RayExplanationTest {
  @Test
  void aCycleThatMakesFlowIsNamedWithItsGain(@TempDir Path dir) throws IOException {
    RayExplanation ray =
        ray(
            dir,
            "maximize",
            "node a",
            "node b",
            "arc a -> b gain 10",
            "arc b -> a",
            "arc sell: a -> * cost 2");
    assertEquals(
        "Flow can grow without end round the cycle a -> b -> a, which turns 1 into 10."
            + " Each unit on a->b (plan.gnet:4) earns 18, through sell (plan.gnet:6).",
        ray.summary());
    assertEquals("Give one of these arcs a max, or check their costs and gains.", ray.advice());
  }

  @Test
  void aCycleThatSwallowsFlowIsFoundToo(@TempDir Path dir) throws IOException {
    assertEquals(
        "Flow can grow without end round the cycle a -> a, which turns 1 into 0.25."
            + " Each unit on a->a (plan.gnet:3) saves 0.75, through fee (plan.gnet:2).",
        ray(dir, "node a", "arc fee: * -> a cost -1", "arc a -> a gain 0.25").summary());
  }

  @Test
  void aPathIsToldInTheDirectionOfItsFlow(@TempDir Path dir) throws IOException {
    RayExplanation ray = ray(dir, "node a free", "node b free", "arc line: a -> b cost 3 min -inf");
    assertEquals(
        "Flow can grow without end along the path b -> a. Each unit on line (plan.gnet:3) saves 3.",
        ray.summary());
    assertEquals("Give this arc a min, or check its cost.", ray.advice());
  }

  private static RayExplanation ray(Path dir, String... lines) throws IOException {
    return Models.solve(dir, lines).ray().orElseThrow();
  }
}
