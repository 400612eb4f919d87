package org.quasitree.solver;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.solver.soak.Family;
import org.quasitree.solver.soak.Generator;
import org.quasitree.solver.soak.Sketch;

/** Seeded networks for the property tests. A failure shows the network as a model. */
final class Samples {
  /** The families whose numbers an ordinary LP library can be trusted with. */
  static final Family[] MODERATE = {Family.ORDINARY, Family.WHOLE, Family.TIES};

  private Samples() {}

  static void forEach(Family family, int count, int mostNodes, Consumer<Sketch> property) {
    for (int seed = 0; seed < count; seed++) {
      Sketch sketch = Generator.of(family, seed, mostNodes);
      try {
        property.accept(sketch);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(family + " seed " + seed + ": " + e + "\n" + sketch, e);
      }
    }
  }

  /** Tries a property on the networks that have one status, of which there must be some. */
  static <T extends Solution> void forEach(
      Class<T> status, Family family, int count, int mostNodes, BiConsumer<Sketch, T> property) {
    int[] tried = {0};
    forEach(
        family,
        count,
        mostNodes,
        sketch -> {
          Solution solution = new Solver().solve(sketch.build());
          if (status.isInstance(solution)) {
            tried[0]++;
            property.accept(sketch, status.cast(solution));
          }
        });
    assertTrue(tried[0] >= count / 20, "only " + tried[0] + " are " + status.getSimpleName());
  }

  static Optimal optimum(Network network) {
    return assertInstanceOf(Optimal.class, new Solver().solve(network));
  }

  /** A lossy square grid with cheap sources here and there, and dear help at every load. */
  static Network grid(int side) {
    SplittableRandom random = new SplittableRandom(side);
    NetworkBuilder builder = new NetworkBuilder();
    for (int v = 0; v < side * side; v++) {
      int node = builder.demand(builder.node("n" + v), random.nextInt(20));
      boolean source = random.nextInt(20) == 0;
      builder
          .arc(Network.OUTSIDE, node)
          .cost(source ? random.nextInt(10, 90) : 1000)
          .max(400)
          .add();
      for (int other : new int[] {v % side == 0 ? -1 : v - 1, v - side}) {
        if (other >= 0) {
          double gain = random.nextDouble(0.95, 0.999);
          builder.arc(node, other).cost(0.1).gain(gain).max(random.nextInt(20, 200)).add();
          builder.arc(other, node).cost(0.1).gain(gain).max(random.nextInt(20, 200)).add();
        }
      }
    }
    return builder.build();
  }

  /** Returns a monitor that cancels once it has been asked this many times. */
  static Monitor cancellingAfter(int polls) {
    return new Monitor() {
      private int asked;

      @Override
      public boolean isCancelled() {
        return asked++ >= polls;
      }
    };
  }
}
