package org.quasitree.importers.table;

import java.io.IOException;
import java.util.Arrays;
import org.quasitree.importers.grid.CellNumbers;
import org.quasitree.importers.grid.Grid;
import org.quasitree.importers.grid.Row;
import org.quasitree.io.ImportContext;
import org.quasitree.io.ImportException;
import org.quasitree.io.Location;
import org.quasitree.io.text.Names;
import org.quasitree.model.ArcBuilder;
import org.quasitree.model.InvalidModelException;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;

/** Turns the rows under one header into arcs and nodes. */
final class Table {
  private static final String OR_DELETE = " (if the row holds totals, units or a note, delete it)";

  private final ImportContext context;
  private final NetworkBuilder builder;
  private final Grid grid;
  private final Header header;
  private final CellNumbers numbers;
  private final Amounts amounts;
  private final RowShape shape;
  private final int[] arcCells;
  private final int[] nodeCells;
  private final int[] numberCells;

  /** Whether a cell of the present row has been reported. */
  private boolean faulty;

  Table(ImportContext context, Grid grid, Header header) {
    this.context = context;
    this.grid = grid;
    this.header = header;
    builder = context.builder();
    numbers = new CellNumbers(context, grid, header.cells(Column.NUMBERS));
    amounts = new Amounts(numbers);
    shape = new RowShape(context, grid, header);
    arcCells = header.cells(Column.OF_ARCS).stream().toArray();
    nodeCells = header.cells(Column.OF_NODES).stream().toArray();
    numberCells = header.cells(Column.NUMBERS).stream().toArray();
  }

  Header header() {
    return header;
  }

  /** Says cheaply whether a row could be another header: it has a word where a number belongs. */
  boolean mayEndAt(Row row) {
    for (int cell : numberCells) {
      if (Character.isLetter(row.first(cell))) {
        return true;
      }
    }
    return numberCells.length == 0 && row.text(0).equals(header.headings().get(0));
  }

  void read(Row row) throws IOException {
    builder.at(grid.source(), row.line());
    faulty = false;
    try {
      shape.check(row);
      boolean both = header.hasArcs() && header.hasNodes();
      if (both ? hasAny(row, arcCells) : header.hasArcs()) {
        readArc(row);
      }
      if (both ? hasAny(row, nodeCells) : header.hasNodes()) {
        readNode(row);
      }
    } catch (ImportException e) {
      context.error(e.location(), e.getMessage());
    } catch (InvalidModelException e) {
      String message = String.valueOf(e.getMessage());
      context.error(blame(row, message), message);
    }
  }

  /** The builder's message starts with the attribute that it refuses, if it refuses one. */
  private Location blame(Row row, String message) {
    for (Column column : Column.NUMBERS) {
      if (message.startsWith(column.word() + " ") && !row.isEmpty(header.cell(column))) {
        return row.location(header.cell(column));
      }
    }
    return row.location();
  }

  void finish() {
    numbers.describe();
  }

  private void readArc(Row row) throws IOException {
    ArcBuilder arc =
        builder
            .arc(end(row, Column.FROM), end(row, Column.TO))
            .cost(number(row, Column.COST, 0))
            .gain(number(row, Column.GAIN, 1))
            .draw(number(row, Column.DRAW, 1))
            .min(number(row, Column.MIN, 0))
            .max(number(row, Column.MAX, Double.POSITIVE_INFINITY));
    if (!row.isEmpty(header.cell(Column.NAME))) {
      arc.name(row.name(header.cell(Column.NAME)));
    }
    if (!faulty) {
      arc.add();
    }
  }

  private void readNode(Row row) throws IOException {
    int cell = header.cell(Column.NODE);
    String name = row.name(cell);
    if (name.isEmpty() || name.equals("*")) {
      throw new ImportException(
          row.location(cell),
          name.isEmpty()
              ? "the node has no name" + OR_DELETE
              : "* is outside, and cannot be a node");
    }
    if (builder.findNode(name) < 0 && name.matches("(?i)(grand |sub)?totals?:?|sum")) {
      context.warning(
          row.location(cell), Names.quote(name) + " is read as a node; delete it if it is a sum");
    }
    int node = builder.node(name);
    Amounts.Range range =
        amounts.balance(row, header.cell(Column.SUPPLY), header.cell(Column.DEMAND));
    if (range != null) {
      builder.range(node, range.low(), range.high());
    }
  }

  private int end(Row row, Column column) throws ImportException {
    int cell = header.cell(column);
    String name = row.name(cell);
    if (name.isEmpty()) {
      throw new ImportException(
          row.location(cell),
          "the arc's "
              + column.word()
              + " is empty; name a node, or write * for outside"
              + OR_DELETE);
    }
    return name.equals("*") ? Network.OUTSIDE : builder.node(name);
  }

  private double number(Row row, Column column, double fallback) throws IOException {
    int cell = header.cell(column);
    if (row.isEmpty(cell)) {
      return fallback;
    }
    try {
      return header.isPercentage(cell)
          ? numbers.readPercentage(row, cell)
          : numbers.read(row, cell);
    } catch (ImportException e) {
      context.error(e.location(), e.getMessage());
      faulty = true;
      return fallback;
    }
  }

  private static boolean hasAny(Row row, int[] cells) {
    return Arrays.stream(cells).anyMatch(cell -> !row.isEmpty(cell));
  }
}
