import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quasitree.model.Network;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Solution;
import org.quasitree.solver.Solver;

/**
 * Times solves from the last basis after one number has changed, and prints them as JSON. Each
 * change is to an arc that carries flow, or to a node that such an arc meets, so that it matters.
 */
public final class SolvesAfterChange {
  private final Network network;
  private final Optimal base;
  private final int[] carrying;
  private final Random random;
  private final int changes;
  private boolean agree = true;

  private SolvesAfterChange(Network network, long seed, int changes) {
    this.network = network;
    this.changes = changes;
    random = new Random(seed);
    base = (Optimal) new Solver().solve(network);
    carrying =
        IntStream.range(0, network.arcCount())
            .filter(arc -> base.flow(arc) > network.min(arc) + 1e-6 && isFixed(network.head(arc)))
            .toArray();
  }

  /** Takes the file, the seed, and the number of changes of each kind. */
  public static void main(String[] args) throws IOException {
    new SolvesAfterChange(
            Networks.read(args[0]), Long.parseLong(args[1]), Integer.parseInt(args[2]))
        .print();
  }

  private void print() {
    double scratch =
        DoubleStream.generate(() -> new Solver().solve(network).statistics().seconds())
            .limit(3)
            .sorted()
            .toArray()[1];
    System.out.printf(
        "{\"scratch\": %s, \"cost\": %s, \"bound\": %s, \"demand\": %s, \"agree\": %s}%n",
        scratch, time(this::dearer), time(this::narrower), time(this::thirstier), agree);
  }

  private List<Double> time(IntFunction<Network> change) {
    List<Double> seconds = new ArrayList<>();
    for (int turn = 0; turn < changes; turn++) {
      Network changed = change.apply(carrying[random.nextInt(carrying.length)]);
      Solution again = new Solver().withStart(base.warmStart()).solve(changed);
      seconds.add(again.statistics().seconds());
      if (turn == 0) {
        agree &= same(again, new Solver().solve(changed));
      }
    }
    return seconds;
  }

  private Network dearer(int arc) {
    return network.withCost(arc, network.cost(arc) + Math.max(1, Math.abs(network.cost(arc)) / 2));
  }

  private Network narrower(int arc) {
    return network.withBounds(arc, network.min(arc), (network.min(arc) + base.flow(arc)) / 2);
  }

  private Network thirstier(int arc) {
    int node = network.head(arc);
    double demand = network.low(node) + Math.abs(network.gain(arc) * base.flow(arc)) / 10;
    return network.withRange(node, demand, demand);
  }

  private boolean isFixed(int node) {
    return network.low(node) == network.high(node);
  }

  private static boolean same(Solution one, Solution other) {
    return one instanceof Optimal a && other instanceof Optimal b
        ? Math.abs(a.objective() - b.objective()) <= 1e-9 * Math.max(1, Math.abs(b.objective()))
        : one.getClass() == other.getClass();
  }
}
