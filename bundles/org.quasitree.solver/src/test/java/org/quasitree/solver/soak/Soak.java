package org.quasitree.solver.soak;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.quasitree.solver.Monitor;

/** Solves many harsh networks in every way, checks each proof, and shrinks what fails. */
public final class Soak {
  private static final String FAULT = "FAULT ";
  private static final long HANG_MILLIS = 300_000;

  private final Map<String, Integer> counts = new TreeMap<>();
  private final Map<String, Integer> shown = new TreeMap<>();
  private final int examples;

  /** Notices whether a solve needs the slow last resort. */
  private static final class Refinement implements Monitor {
    boolean seen;

    @Override
    public void progress(String activity, long pivots) {
      seen |= activity.startsWith("refining");
    }
  }

  private Soak(int examples) {
    this.examples = examples;
  }

  /** Takes the number of networks, the first seed, and how many faults of a kind to shrink. */
  public static void main(String[] args) {
    long first = Long.parseLong(args[1]);
    long end = first + Long.parseLong(args[0]);
    Soak soak = new Soak(Integer.parseInt(args[2]));
    AtomicLong seed = new AtomicLong(first);
    watch(seed);
    for (; seed.get() < end; seed.incrementAndGet()) {
      soak.run(seed.get());
      if ((seed.get() - first + 1) % 10_000 == 0) {
        System.err.println(seed.get() - first + 1 + " networks");
      }
    }
    System.out.println(args[0] + " networks from seed " + first + ", in " + List.of(Way.values()));
    soak.counts.forEach((what, count) -> System.out.println(count + "\t" + what));
    System.exit(soak.shown.isEmpty() ? 0 : 1);
  }

  private void run(long seed) {
    Sketch sketch = Generator.harsh(seed);
    Set<String> statuses = new HashSet<>();
    Set<String> faults = new HashSet<>();
    for (Way way : Way.values()) {
      Refinement refinement = new Refinement();
      String outcome = outcome(way, sketch, refinement);
      counts.merge(
          "solves refined in 32 digits, " + Generator.family(seed),
          refinement.seen ? 1 : 0,
          Integer::sum);
      String kind = kind(outcome);
      counts.merge(kind, 1, Integer::sum);
      if (!outcome.startsWith(FAULT)) {
        statuses.add(outcome);
      } else if (faults.add(kind)) {
        System.out.println("# seed " + seed + ", " + way + ": " + outcome);
        if (shown.merge(kind, 1, Integer::sum) <= examples) {
          Sketch small =
              Shrinker.shrink(sketch, each -> kind(outcome(way, each, Monitor.NONE)).equals(kind));
          System.out.println("# shrunk: " + outcome(way, small, Monitor.NONE) + "\n" + small);
        }
      }
    }
    if (statuses.size() > 1) {
      counts.merge("networks so near the edge that two statuses have proofs", 1, Integer::sum);
    }
  }

  private static String outcome(Way way, Sketch sketch, Monitor monitor) {
    try {
      return way.check(sketch, monitor).getClass().getSimpleName();
    } catch (AssertionError fault) {
      return FAULT + fault.getMessage();
    } catch (RuntimeException crash) {
      return FAULT + crash + ": " + List.of(crash.getStackTrace()).stream().findFirst();
    }
  }

  private static String kind(String outcome) {
    return outcome.split(":")[0];
  }

  /** Ends the soak if one network holds it up, which the solver's time limit should prevent. */
  private static void watch(AtomicLong seed) {
    TimerTask task =
        new TimerTask() {
          private long seen = -1;

          @Override
          public void run() {
            if (seen == seed.get()) {
              System.out.println("# seed " + seen + " hangs\n" + Generator.harsh(seen));
              System.exit(1);
            }
            seen = seed.get();
          }
        };
    new Timer(true).schedule(task, HANG_MILLIS, HANG_MILLIS);
  }
}
