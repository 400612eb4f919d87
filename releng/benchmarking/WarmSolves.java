import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.quasitree.model.Network;
import org.quasitree.solver.Method;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Solution;
import org.quasitree.solver.Solver;

/** Solves one network several times from scratch, and prints the median solve as JSON. */
public final class WarmSolves {
  private record Solve(String status, double seconds, String json) {}

  private WarmSolves() {}

  /** Takes the file, the method, how many untimed and timed solves, and the seconds for each. */
  public static void main(String[] args) throws IOException {
    Network network = Networks.read(args[0]);
    Solver solver =
        new Solver()
            .withMethod(Method.valueOf(args[1]))
            .withTimeLimit(Duration.ofMillis((long) (1000 * Double.parseDouble(args[4]))));
    List<Solve> timed = new ArrayList<>();
    for (int turn = -Integer.parseInt(args[2]); turn < Integer.parseInt(args[3]); turn++) {
      Solve solve = measure(solver, network);
      if (!solve.status.equals("optimal")) {
        timed = new ArrayList<>(List.of(solve));
        break;
      }
      if (turn >= 0) {
        timed.add(solve);
      }
    }
    timed.sort(Comparator.comparingDouble(Solve::seconds));
    System.out.println(timed.get(timed.size() / 2).json);
  }

  private static Solve measure(Solver solver, Network network) {
    List<MemoryPoolMXBean> heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    System.gc();
    heap.forEach(MemoryPoolMXBean::resetPeakUsage);
    long allocatedBefore = threads.getCurrentThreadAllocatedBytes();
    Solution solution = solver.solve(network);
    long allocated = threads.getCurrentThreadAllocatedBytes() - allocatedBefore;
    String status = solution.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    return new Solve(
        status,
        solution.statistics().seconds(),
        """
        {"status": "%s", "objective": %s, "seconds": %s, "pivots": %s, "nodes": %s, "arcs": %s,
         "peakHeapBytes": %s, "allocatedBytes": %s}
        """
            .formatted(
                status,
                solution instanceof Optimal optimal ? optimal.objective() : Double.NaN,
                solution.statistics().seconds(),
                solution.statistics().pivots(),
                network.nodeCount(),
                network.arcCount(),
                heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum(),
                allocated));
  }
}
