package org.quasitree.importers.mps;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.ImportContext;
import org.quasitree.io.ImportException;
import org.quasitree.io.Location;
import org.quasitree.io.text.Names;
import org.quasitree.model.ArcBuilder;
import org.quasitree.model.InvalidModelException;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;

/** The rows and columns of a linear program, kept until its last section has been read. */
final class Program {
  private static final int COLUMNS_BETWEEN_PROGRESS = 1 << 16;

  private final ImportContext context;
  private final Map<String, Constraint> rows = new LinkedHashMap<>();
  private final Map<String, Variable> columns = new LinkedHashMap<>();
  private @Nullable Constraint objective;
  private @Nullable Variable latest;
  private String objectiveName = "";
  private @Nullable Location objectiveChoice;
  private boolean integers;
  private boolean relaxed;

  Program(ImportContext context) {
    this.context = context;
  }

  boolean hasRow(String name) {
    return rows.containsKey(name);
  }

  boolean hasColumn(String name) {
    return columns.containsKey(name);
  }

  Constraint row(Card card, int field) throws ImportException {
    Constraint row = rows.get(card.name(field));
    if (row == null) {
      throw card.fault(field, "there is no row " + Names.quote(card.name(field)));
    }
    return row;
  }

  Variable column(Card card, int field) throws ImportException {
    Variable column = columns.get(card.name(field));
    if (column == null) {
      throw card.fault(field, "there is no column " + Names.quote(card.name(field)));
    }
    return column;
  }

  /** Returns how many fields come before a comment, which starts with $ where a row could. */
  int sizeBeforeComment(Card card, int firstRow) throws ImportException {
    for (int field = firstRow; field < card.size(); field += 2) {
      String name = card.name(field);
      if (name.charAt(0) == '$' && !hasRow(name)) {
        return field;
      }
    }
    return card.size();
  }

  void chooseObjective(String name, Location where) {
    objectiveName = Names.nfc(name);
    objectiveChoice = where;
  }

  void readRow(Card card) throws ImportException {
    String type = card.name(0).toUpperCase(Locale.ROOT);
    if (type.length() != 1 || !"NELG".contains(type) || sizeBeforeComment(card, 2) != 2) {
      throw card.fault(0, "expected a row's type, which is N, E, L or G, and then its name");
    }
    Constraint row = new Constraint(card.name(1), type.charAt(0), card.location(0).line());
    if (rows.putIfAbsent(row.name, row) != null) {
      throw card.fault(1, "row " + row.name + " is declared twice");
    }
    if (row.type != 'N') {
      return;
    }
    if (objective == null && (objectiveName.isEmpty() || objectiveName.equals(row.name))) {
      objective = row;
    } else {
      context.warning(
          card.location(1),
          "row " + row.name + " is of type N but not the objective; it is dropped");
    }
  }

  /** Reads a line of COLUMNS, and returns the error if it gives a column a third entry. */
  @Nullable
  ImportException readEntries(Card card) throws ImportException {
    String last = card.name(card.size() - 1);
    if (card.size() > 2 && isMarker(card.name(card.size() - 2))) {
      integers = last.toUpperCase(Locale.ROOT).contains("INTORG");
      if (!integers && !last.toUpperCase(Locale.ROOT).contains("INTEND")) {
        throw card.fault(card.size() - 1, "expected 'INTORG' or 'INTEND'");
      }
      return null;
    }
    Variable column = latestColumn(card);
    int size = Math.max(2, sizeBeforeComment(card, 1));
    for (int field = 1; field < size; field += 2) {
      Constraint row = row(card, field);
      double value = card.number(field + 1);
      if (Double.isInfinite(value)) {
        throw card.fault(field + 1, "an entry must be finite");
      } else if (row == objective ? !Double.isNaN(column.cost) : column.hasEntryIn(row)) {
        throw card.fault(field, "column " + column.name + " has two entries in row " + row.name);
      } else if (row == objective) {
        column.cost = value;
      } else if (row.type != 'N' && value != 0 && !column.enter(row, value)) {
        return card.fault(
            field,
            "column %s has more than two constraint entries, so this is not a generalized network"
                .formatted(column.name));
      }
    }
    return null;
  }

  void relax(Location where) {
    if (!relaxed) {
      relaxed = true;
      context.warning(
          where, "there are integer columns; the relaxation is solved, so flows may be fractions");
    }
  }

  void build() throws ImportException {
    Constraint costs = objective;
    Location choice = objectiveChoice;
    if (choice != null && (costs == null || !costs.name.equals(objectiveName))) {
      throw new ImportException(
          choice, "OBJNAME must come before ROWS, and name a row of type N in it");
    }
    NetworkBuilder builder = context.builder();
    for (Constraint row : rows.values()) {
      if (row.type != 'N') {
        add(row.line, () -> row.addTo(builder));
      }
    }
    context.describe("Rows are nodes and columns are arcs; a column's negative entry is its tail.");
    for (Iterator<Variable> rest = columns.values().iterator(); rest.hasNext(); rest.remove()) {
      Variable column = rest.next();
      add(column.line, () -> column.addTo(builder));
      if (columns.size() % COLUMNS_BETWEEN_PROGRESS == 0) {
        context.progress(1);
      }
    }
    if (costs != null && Math.abs(costs.rightHandSide) > 0) {
      ArcBuilder constant = builder.arc(Network.OUTSIDE, Network.OUTSIDE);
      add(costs.line, () -> constant.cost(-costs.rightHandSide).min(1).max(1).add());
    }
  }

  private void add(int line, Runnable addition) {
    context.builder().at(context.input().source(), line);
    try {
      addition.run();
    } catch (InvalidModelException e) {
      context.error(Location.of(context.input().source(), line), String.valueOf(e.getMessage()));
    }
  }

  private boolean isMarker(String name) {
    return (name.equalsIgnoreCase("'MARKER'") || name.equals("MARKER")) && !hasRow(name);
  }

  private Variable latestColumn(Card card) throws ImportException {
    String name = card.name(0);
    Variable column = latest;
    if (column == null || !column.name.equals(name)) {
      column = new Variable(name, card.location(0).line(), integers);
      Variable earlier = columns.putIfAbsent(name, column);
      column = earlier != null ? earlier : column;
      latest = column;
      if (integers) {
        relax(card.location(0));
      }
    }
    return column;
  }
}
