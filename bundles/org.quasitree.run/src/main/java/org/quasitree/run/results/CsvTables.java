package org.quasitree.run.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quasitree.io.text.Decimals;
import org.quasitree.lang.Report;
import org.quasitree.model.Network;
import org.quasitree.run.ScenarioResult;
import org.quasitree.run.explain.Balances;
import org.quasitree.run.explain.Rows;
import org.quasitree.solver.Plan;
import org.quasitree.solver.Ranges;

/** The CSV files: RFC 4180, after a byte-order mark that tells a spreadsheet they are UTF-8. */
final class CsvTables {
  static final String CONSTRAINT_COLUMNS = "name,activity,price";
  static final String REPORT_COLUMNS = "name,value";

  private static final String MARK = "\uFEFF";
  private static final int LONGEST_HEADER = 64;
  private static final String LINE_END = "\r\n";
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final TextOutput out;

  CsvTables(TextOutput out) {
    this.out = out;
  }

  /** Returns whether a file starts as one of these tables with such columns does. */
  static boolean isTable(Path file, String columns) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(LONGEST_HEADER), StandardCharsets.UTF_8);
      return start.startsWith(MARK + columns + LINE_END)
          || start.startsWith(MARK + columns + ranged("limit") + LINE_END);
    }
  }

  void arcs(ScenarioResult result, boolean withRanges) throws IOException {
    boolean setups = result.network().isPresent() && hasSetups(result.network().get());
    header(
        "name,from,to,flow,arrives,reduced_cost,state"
            + (withRanges ? ranged("cost") : "")
            + (setups ? ",open" : ""));
    if (result.plan().isEmpty()) {
      return;
    }
    Plan plan = result.plan().get();
    Network network = plan.network();
    Optional<Ranges> ranges = result.ranges();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      name(network.arcName(arc));
      end(network, network.tail(arc));
      end(network, network.head(arc));
      number(plan.flow(arc));
      number(plan.flow(arc) * network.gain(arc));
      number(plan.reducedCost(arc));
      out.append(',').append(Words.of(plan.state(arc)));
      if (ranges.isPresent()) {
        number(ranges.get().costLow(arc));
        number(ranges.get().costHigh(arc));
      } else if (withRanges) {
        out.append(",,");
      }
      if (setups) {
        out.append(',').append(network.hasSetup(arc) ? Decimals.format(plan.open(arc)) : "");
      }
      endRow();
    }
  }

  void nodes(ScenarioResult result, boolean withRanges) throws IOException {
    header("name,balance,price" + (withRanges ? ranged("demand") : ""));
    if (result.plan().isEmpty()) {
      return;
    }
    Plan plan = result.plan().get();
    Network network = plan.network();
    Optional<Ranges> ranges = result.ranges();
    for (int node = 0; node < network.nodeCount(); node++) {
      name(network.nodeName(node));
      number(plan.balance(node));
      number(plan.price(node));
      if (ranges.isPresent() && Balances.isFixed(network, node)) {
        number(ranges.get().demandLow(node));
        number(ranges.get().demandHigh(node));
      } else if (withRanges) {
        out.append(",,");
      }
      endRow();
    }
    for (int limitRow : Rows.limitRows(network)) {
      constraint(
          plan, limitRow, Rows.isFixed(network, limitRow) ? ranges : Optional.empty(), withRanges);
    }
  }

  void constraints(ScenarioResult result, boolean withRanges) throws IOException {
    header(CONSTRAINT_COLUMNS + (withRanges ? ranged("limit") : ""));
    if (result.plan().isPresent()) {
      Plan plan = result.plan().get();
      for (int constraint : Rows.constraints(plan.network())) {
        constraint(plan, constraint, result.ranges(), withRanges);
      }
    }
  }

  void reports(ScenarioResult result) throws IOException {
    header(REPORT_COLUMNS);
    for (Report report : result.reports()) {
      name(report.name());
      number(report.value());
      endRow();
    }
  }

  void scenarios(List<ScenarioResult> results) throws IOException {
    header("scenario,status,objective");
    for (ScenarioResult result : results) {
      name(result.name());
      out.append(',').append(result.status().label()).append(',');
      result.plan().ifPresent(plan -> out.append(Decimals.format(plan.objective())));
      endRow();
    }
  }

  private void constraint(Plan plan, int constraint, Optional<Ranges> ranges, boolean withRanges)
      throws IOException {
    name(plan.network().constraintName(constraint));
    number(plan.activity(constraint));
    number(plan.constraintPrice(constraint));
    if (ranges.isPresent()) {
      number(ranges.get().limitLow(constraint));
      number(ranges.get().limitHigh(constraint));
    } else if (withRanges) {
      out.append(",,");
    }
    endRow();
  }

  private static boolean hasSetups(Network network) {
    return network.hasWholeNumbers()
        && IntStream.range(0, network.arcCount()).anyMatch(network::hasSetup);
  }

  private static String ranged(String what) {
    return "," + what + "_low," + what + "_high";
  }

  private void header(String columns) throws IOException {
    out.append(MARK).append(columns);
    endRow();
  }

  private void end(Network network, int node) {
    out.append(',');
    name(node == Network.OUTSIDE ? "*" : network.nodeName(node));
  }

  /** Writes a name so that a spreadsheet cannot take it for a formula. */
  private void name(String name) {
    boolean formula = !name.isEmpty() && FORMULA_STARTS.indexOf(name.charAt(0)) >= 0;
    String text = formula ? "'" + name : name;
    if (needsQuotes(text)) {
      out.append('"').append(text.replace("\"", "\"\"")).append('"');
    } else {
      out.append(text);
    }
  }

  /** A semicolon or a tab counts too, because some spreadsheets split cells at them. */
  private static boolean needsQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == ',' || c == ';') {
        return true;
      }
    }
    return false;
  }

  private void number(double value) {
    out.append(',').number(value);
  }

  private void endRow() throws IOException {
    out.append(LINE_END);
    out.endRow();
  }
}
