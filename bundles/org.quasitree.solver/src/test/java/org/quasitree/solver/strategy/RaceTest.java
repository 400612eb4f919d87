package org.quasitree.solver.strategy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.solver.Infeasible;
import org.quasitree.solver.Method;
import org.quasitree.solver.Monitor;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Solver;
import org.quasitree.solver.Stopped;

class RaceTest {
  private static final int SITES = 20;
  private static final int PERIODS = 300;
  private static final Network RIVER = river(1);

  private final List<String> lines = new ArrayList<>();
  private final Monitor monitor =
      new Monitor() {
        @Override
        public void log(String line) {
          lines.add(line);
        }
      };

  @Test
  void scatteredNodesAreNumberedAfresh() {
    Network scattered = river(2347);
    Solver solver = new Solver().withMonitor(monitor);
    Optimal optimal = assertInstanceOf(Optimal.class, solver.solve(scattered));
    double expected = optimum(new Solver()).objective();
    assertEquals(expected, optimal.objective(), 1e-9 * Math.abs(expected));
    assertInstanceOf(Infeasible.class, solver.solve(scattered.withRange(7, 1e6, 1e6)));
    assertEquals(
        2, lines.stream().filter(line -> line.contains("afresh")).count(), lines::toString);
    assertTrue(lines.stream().noneMatch(line -> line.contains("failed")), lines::toString);
  }

  @Test
  void largeModelIsRacedToTheSameOptimumAsByThePrimal() {
    double expected = optimum(new Solver().withMethod(Method.PRIMAL_LINKED)).objective();
    assertEquals(
        expected,
        optimum(new Solver().withMonitor(monitor)).objective(),
        1e-9 * Math.abs(expected));
    assertTrue(lines.stream().anyMatch(line -> line.contains("less work")), lines::toString);
  }

  @Test
  void twoThreadsGiveTheSameFlowsEveryTime() {
    double[] first = flows();
    IntStream.range(0, 3).parallel().forEach(turn -> assertArrayEquals(first, flows()));
  }

  @Test
  void shortageIsProved() {
    Network dry = RIVER.withRange(RIVER.nodeCount() - SITES, 1e6, 1e6);
    assertInstanceOf(Infeasible.class, new Solver().solve(dry));
  }

  @Test
  void cancellingStopsTheRace() {
    Monitor impatient =
        new Monitor() {
          private long seen;

          @Override
          public void progress(String activity, long pivots) {
            seen = pivots;
          }

          @Override
          public boolean isCancelled() {
            return seen > 0;
          }
        };
    assertInstanceOf(Stopped.class, new Solver().withMonitor(impatient).solve(RIVER));
  }

  private static Optimal optimum(Solver solver) {
    return assertInstanceOf(Optimal.class, solver.solve(RIVER));
  }

  private static double[] flows() {
    return IntStream.range(0, RIVER.arcCount()).mapToDouble(optimum(new Solver())::flow).toArray();
  }

  /**
   * Each site sells its rain, passes it on or spills it; every fifth can store it.
   *
   * @param stride from the number of one site's node to that of the next
   */
  private static Network river(int stride) {
    SplittableRandom random = new SplittableRandom(1);
    NetworkBuilder builder = new NetworkBuilder();
    int count = SITES * PERIODS;
    int[] number = new int[count];
    for (int i = 0; i < count; i++) {
      builder.node("n" + i);
      number[i] = i * stride % count;
    }
    for (int site = 0; site < count; site++) {
      int node = builder.supply(number[site], random.nextInt(30));
      boolean last = site % SITES == SITES - 1;
      builder.arc(node, last ? Network.OUTSIDE : number[site + 1]).max(1000).add();
      for (int buyer = 0; buyer < 3; buyer++) {
        builder.arc(node, Network.OUTSIDE).cost(-random.nextInt(100)).max(random.nextInt(20)).add();
      }
      if (site % 5 == 0 && site + SITES < count) {
        builder.arc(node, number[site + SITES]).gain(0.98).max(100).add();
      }
    }
    return builder.build();
  }
}
