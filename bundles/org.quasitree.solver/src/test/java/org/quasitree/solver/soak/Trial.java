package org.quasitree.solver.soak;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.quasitree.solver.Diagnosis;
import org.quasitree.solver.Infeasible;
import org.quasitree.solver.Monitor;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Solution;

/** The parts of the soak: a kind of random model, and the checks that each of them gets. */
public enum Trial {
  NETWORKS(100_000),
  CONSTRAINTS(100_000),
  IDLE_LIMITS(100_000),
  WHOLE_NUMBERS(20_000),
  HIGHS(2_000),
  LARGE(200);

  /** Solves a model in one way, and throws an {@link AssertionError} at a fault. */
  public record Check(String name, BiFunction<Sketch, Monitor, Solution> run) {}

  private static final List<Way> WITH_CONSTRAINTS =
      List.of(Way.AUTOMATIC, Way.WARM_COSTS, Way.WARM_LIMITS, Way.WARM_SHAPE);

  private static final List<Way> LARGE_WAYS =
      List.of(
          Way.WARM_COSTS,
          Way.RACE,
          Way.WARM_LIMITS,
          Way.ESTIMATED_DUAL,
          Way.PRESOLVED_ESTIMATE,
          Way.DUAL,
          Way.WARM_CHAIN,
          Way.PRIMAL_DUAL,
          Way.THREAD,
          Way.PRESOLVED_DUAL,
          Way.PRESOLVED_PRIMAL);

  /** How many models a full run takes. */
  final int models;

  Trial(int models) {
    this.models = models;
  }

  public Sketch model(long seed) {
    return switch (this) {
      case NETWORKS -> Generator.harsh(seed);
      case CONSTRAINTS -> Generator.harshConstrained(seed);
      case IDLE_LIMITS ->
          seed / Family.values().length % 3 == 2
              ? Generator.harshConstrained(seed)
              : Generator.harsh(seed);
      case WHOLE_NUMBERS -> Decisions.few(seed);
      case HIGHS -> Decisions.many(seed, 25);
      case LARGE -> Large.of(seed);
    };
  }

  public List<Check> checks(long seed) {
    List<Check> checks = new ArrayList<>();
    switch (this) {
      case NETWORKS, CONSTRAINTS -> {
        for (Way way : this == NETWORKS ? List.of(Way.values()) : WITH_CONSTRAINTS) {
          if (way != Way.PRECISE) {
            checks.add(new Check(way.name(), way::check));
          }
        }
        if (Generator.isSmall(seed)) {
          checks.add(new Check(Way.PRECISE.name(), Way.PRECISE::check));
        }
        if (Generator.family(seed).compareTo(Family.TIES) <= 0) {
          checks.add(new Check("RANGING", (s, m) -> checkRanges(Way.AUTOMATIC.solve(s, m))));
          checks.add(new Check("WARM_RANGING", (s, m) -> checkRanges(Way.WARM_CHAIN.solve(s, m))));
        }
      }
      case IDLE_LIMITS -> {
        Way way = seed % 5 < 2 ? Way.AUTOMATIC : Way.values()[(int) (seed % Way.PRECISE.ordinal())];
        checks.add(new Check(way.name(), (sketch, m) -> IdleLimitsCheck.check(sketch, way, m)));
      }
      case WHOLE_NUMBERS -> {
        double gap = seed % 3 == 0 ? 1e-4 : seed % 3 == 1 ? 0 : 0.05;
        checks.add(new Check("gap " + gap, (sketch, m) -> Enumeration.check(sketch, gap, m)));
      }
      case HIGHS -> checks.add(new Check("gap 0", Highs::check));
      case LARGE -> {
        checks.add(
            new Check(Way.AUTOMATIC.name(), (sketch, m) -> checkLarge(Way.AUTOMATIC, sketch, m)));
        Way way = LARGE_WAYS.get((int) (seed % LARGE_WAYS.size()));
        checks.add(new Check(way.name(), (sketch, m) -> checkLarge(way, sketch, m)));
      }
    }
    return checks;
  }

  /** Trying a conflict without each of its limits would take too long here. */
  private static Solution checkLarge(Way way, Sketch sketch, Monitor monitor) {
    Solution solution = way.solve(sketch, monitor);
    Proofs.check(solution);
    if (way == Way.AUTOMATIC && solution instanceof Infeasible infeasible) {
      Diagnosis diagnosis = Diagnosis.of(infeasible, Monitor.NONE);
      Explanations.checkConflict(solution.network(), diagnosis);
      Proofs.require(
          diagnosis.isIrreducible(), "conflict: reducible, of size", diagnosis.conflict().size());
    }
    return solution;
  }

  private static Solution checkRanges(Solution solution) {
    if (solution instanceof Optimal optimal) {
      new Ranging(optimal).checkByResolving();
    }
    return solution;
  }
}
