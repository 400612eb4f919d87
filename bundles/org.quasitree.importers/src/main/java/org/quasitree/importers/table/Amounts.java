package org.quasitree.importers.table;

import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.importers.grid.CellNumbers;
import org.quasitree.importers.grid.Row;
import org.quasitree.io.ImportException;
import org.quasitree.io.text.Decimals;
import org.quasitree.io.text.Names;

/** Reads a node's supply and demand cells: {@code 50}, {@code <= 30}, {@code 80..100} or free. */
final class Amounts {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** The least and the greatest amount. */
  record Range(double low, double high) {
    boolean isZero() {
      return low == 0 && high == 0;
    }
  }

  private final CellNumbers numbers;

  Amounts(CellNumbers numbers) {
    this.numbers = numbers;
  }

  /** Returns the range of the node's balance, or null if the row states none. */
  @Nullable
  Range balance(Row row, int supplyCell, int demandCell) throws IOException {
    Range supply = row.isEmpty(supplyCell) ? null : read(row, supplyCell);
    Range demand = row.isEmpty(demandCell) ? null : read(row, demandCell);
    if (supply == null || demand != null && supply.isZero()) {
      return demand;
    }
    if (demand != null && !demand.isZero() && !(isFree(supply) && isFree(demand))) {
      throw new ImportException(
          row.location(demandCell),
          "the node has both a supply and a demand; give their difference, or use two nodes");
    }
    return new Range(-supply.high(), -supply.low());
  }

  private Range read(Row row, int cell) throws IOException {
    Range range = parse(row, cell);
    String text = Names.quote(row.text(cell));
    if (range.low() == INF || range.high() == -INF) {
      throw new ImportException(
          row.location(cell), text + " cannot be met; for an amount without limit, write >= 0");
    }
    if (range.low() > range.high()) {
      throw new ImportException(
          row.location(cell),
          "%s allows no amount: it runs from %s down to %s"
              .formatted(text, Decimals.format(range.low()), Decimals.format(range.high())));
    }
    return range;
  }

  private Range parse(Row row, int cell) throws IOException {
    String text = row.name(cell).replace("≤", "<=").replace("≥", ">=").replace("…", "..");
    int dots = text.indexOf("..");
    if (text.equalsIgnoreCase("free")) {
      return new Range(-INF, INF);
    } else if (text.startsWith("<=")) {
      return new Range(0, part(text.substring(2), row, cell));
    } else if (text.startsWith(">=")) {
      return new Range(part(text.substring(2), row, cell), INF);
    } else if (dots >= 0 && !text.contains("...")) {
      return new Range(
          part(text.substring(0, dots), row, cell), part(text.substring(dots + 2), row, cell));
    } else if (text.startsWith("<") || text.startsWith(">")) {
      throw new ImportException(
          row.location(cell), Names.quote(text) + " is not an amount; write <= or >=");
    }
    double value = numbers.read(row, cell);
    return new Range(value, value);
  }

  private double part(String text, Row row, int cell) throws IOException {
    return numbers.read(Names.strip(text), row, cell);
  }

  private static boolean isFree(Range range) {
    return range.low() == -INF && range.high() == INF;
  }
}
