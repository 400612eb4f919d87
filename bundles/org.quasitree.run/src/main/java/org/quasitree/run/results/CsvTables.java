package org.quasitree.run.results;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.text.Decimals;
import org.quasitree.model.Network;
import org.quasitree.run.ScenarioResult;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Ranges;

/** The CSV files: RFC 4180, after a byte-order mark that tells a spreadsheet they are UTF-8. */
final class CsvTables {
  private static final String MARK = "\uFEFF";
  private static final String LINE_END = "\r\n";
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final TextOutput out;
  private final StringBuilder row;

  CsvTables(TextOutput out) {
    this.out = out;
    row = out.pending();
  }

  void arcs(ScenarioResult result, boolean withRanges) throws IOException {
    header("name,from,to,flow,arrives,reduced_cost,state", withRanges ? "cost" : null);
    if (result.optimal().isEmpty()) {
      return;
    }
    Optimal optimal = result.optimal().get();
    Network network = optimal.network();
    Optional<Ranges> ranges = result.ranges();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      name(network.arcName(arc));
      end(network, network.tail(arc));
      end(network, network.head(arc));
      number(optimal.flow(arc));
      number(optimal.flow(arc) * network.gain(arc));
      number(optimal.reducedCost(arc));
      row.append(',').append(Words.of(optimal.state(arc)));
      if (ranges.isPresent()) {
        number(ranges.get().costLow(arc));
        number(ranges.get().costHigh(arc));
      } else if (withRanges) {
        row.append(",,");
      }
      endRow();
    }
  }

  void nodes(ScenarioResult result, boolean withRanges) throws IOException {
    header("name,balance,price", withRanges ? "demand" : null);
    if (result.optimal().isEmpty()) {
      return;
    }
    Optimal optimal = result.optimal().get();
    Network network = optimal.network();
    Optional<Ranges> ranges = result.ranges();
    for (int node = 0; node < network.nodeCount(); node++) {
      name(network.nodeName(node));
      number(optimal.balance(node));
      number(optimal.price(node));
      if (ranges.isPresent() && network.low(node) == network.high(node)) {
        number(ranges.get().demandLow(node));
        number(ranges.get().demandHigh(node));
      } else if (withRanges) {
        row.append(",,");
      }
      endRow();
    }
  }

  void scenarios(List<ScenarioResult> results) throws IOException {
    header("scenario,status,objective", null);
    for (ScenarioResult result : results) {
      name(result.name());
      row.append(',').append(result.status().label()).append(',');
      result.optimal().ifPresent(optimal -> row.append(Decimals.format(optimal.objective())));
      endRow();
    }
  }

  private void header(String columns, @Nullable String ranged) throws IOException {
    row.append(MARK).append(columns);
    if (ranged != null) {
      row.append(',').append(ranged).append("_low,").append(ranged).append("_high");
    }
    endRow();
  }

  private void end(Network network, int node) {
    row.append(',');
    name(node == Network.OUTSIDE ? "*" : network.nodeName(node));
  }

  /** Writes a name so that a spreadsheet cannot take it for a formula. */
  private void name(String name) {
    boolean formula = !name.isEmpty() && FORMULA_STARTS.indexOf(name.charAt(0)) >= 0;
    String text = formula ? "'" + name : name;
    if (needsQuotes(text)) {
      row.append('"').append(text.replace("\"", "\"\"")).append('"');
    } else {
      row.append(text);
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
    row.append(',').append(Decimals.format(value));
  }

  private void endRow() throws IOException {
    row.append(LINE_END);
    out.endRow();
  }
}
