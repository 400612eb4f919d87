package org.quasitree.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;

class SolverTest {
  private static final Network GRID = Samples.grid(70);

  @ParameterizedTest
  @EnumSource
  void sameNetworkGivesTheSameAnswerBitForBitOnAnyThread(Method method) {
    Solver solver = new Solver().withMethod(method);
    List<Object> first = answer(solver.solve(GRID));
    assertTrue(
        IntStream.range(0, 3).parallel().allMatch(k -> first.equals(answer(solver.solve(GRID)))));
  }

  @ParameterizedTest
  @EnumSource
  void cancellingStopsASolveWhereverItIs(Method method) {
    Watcher watcher = new Watcher();
    Solver solver = new Solver().withMethod(method);
    assertInstanceOf(Optimal.class, solver.withMonitor(watcher).solve(GRID));
    assertEquals(Set.of(Thread.currentThread()), watcher.threads);
    assertTrue(watcher.polls > 1);
    for (int polls : new int[] {0, 1, watcher.polls / 4}) {
      Solution solution = solver.withMonitor(Samples.cancellingAfter(polls)).solve(GRID);
      assertFalse(assertInstanceOf(Stopped.class, solution).timedOut());
    }
  }

  @ParameterizedTest
  @EnumSource
  void timeLimitStopsASolveAndSaysSo(Method method) {
    Solution solution = new Solver().withMethod(method).withTimeLimit(Duration.ZERO).solve(GRID);
    assertTrue(assertInstanceOf(Stopped.class, solution).timedOut());
  }

  @ParameterizedTest
  @EnumSource
  void emptyNetworkCostsNothingEvenWithAnEndlessTimeLimit(Method method) {
    Solver solver = new Solver().withMethod(method).withTimeLimit(ChronoUnit.FOREVER.getDuration());
    Solution solution = solver.solve(new NetworkBuilder().build());
    assertEquals(0, assertInstanceOf(Optimal.class, solution).objective());
  }

  private static List<Object> answer(Solution solution) {
    Optimal optimal = assertInstanceOf(Optimal.class, solution);
    List<Object> all = new ArrayList<>(List.of(optimal.objective(), optimal.statistics().pivots()));
    for (int arc = 0; arc < GRID.arcCount(); arc++) {
      all.add(optimal.flow(arc));
      all.add(optimal.state(arc));
    }
    for (int node = 0; node < GRID.nodeCount(); node++) {
      all.add(optimal.price(node));
    }
    return all;
  }

  private static final class Watcher implements Monitor {
    final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    int polls;

    @Override
    public boolean isCancelled() {
      threads.add(Thread.currentThread());
      polls++;
      return false;
    }

    @Override
    public void progress(String activity, long pivots) {
      threads.add(Thread.currentThread());
    }
  }
}
