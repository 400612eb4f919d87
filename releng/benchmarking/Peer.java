import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Solves a {@code .gmin} file as a plain LP through OR-Tools, timing the solve call alone. */
public final class Peer {
  private Peer() {}

  /** Takes the file and a peer such as {@code highs-dual}. */
  public static void main(String[] args) throws IOException {
    Loader.loadNativeLibraries();
    String[] name = args[1].toUpperCase(Locale.ROOT).split("-");
    boolean highs = name[0].equals("HIGHS");
    MPSolver solver = MPSolver.createSolver(highs ? "HIGHS_LP" : name[0]);
    load(solver, Files.readAllLines(Path.of(args[0])));
    MPSolverParameters parameters = new MPSolverParameters();
    if (highs) {
      String method = name[1].equals("IPM") ? "ipm" : "simplex";
      solver.setSolverSpecificParametersAsString("output_flag=false\nsolver=" + method);
    } else {
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.LP_ALGORITHM,
          MPSolverParameters.LpAlgorithmValues.valueOf(name[1]).swigValue());
    }
    System.out.println("loaded");
    long start = System.nanoTime();
    MPSolver.ResultStatus status = solver.solve(parameters);
    System.out.println("seconds " + (System.nanoTime() - start) / 1e9);
    if (status == MPSolver.ResultStatus.OPTIMAL) {
      System.out.println("objective " + solver.objective().value());
    }
  }

  private static void load(MPSolver solver, List<String> lines) {
    MPConstraint[] rows = {};
    for (String line : lines) {
      String[] field = line.split(" ");
      if (field[0].equals("p")) {
        rows = new MPConstraint[Integer.parseInt(field[2]) + 1];
        for (int node = 1; node < rows.length; node++) {
          rows[node] = solver.makeConstraint(0, 0);
        }
      } else if (field[0].equals("n")) {
        rows[Integer.parseInt(field[1])].setBounds(number(field[2]), number(field[2]));
      } else {
        MPVariable flow = solver.makeNumVar(number(field[3]), number(field[4]), "");
        MPConstraint tail = rows[Integer.parseInt(field[1])];
        MPConstraint head = rows[Integer.parseInt(field[2])];
        double gain = number(field[6]);
        solver.objective().setCoefficient(flow, number(field[5]));
        head.setCoefficient(flow, -gain);
        tail.setCoefficient(flow, tail == head ? 1 - gain : 1);
      }
    }
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace("inf", "Infinity"));
  }
}
