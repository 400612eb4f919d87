package org.quasitree.importers.mps;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.quasitree.io.ImportContext;
import org.quasitree.io.ImportException;

/** Reads the sections RHS, RANGES and BOUNDS. Of several named sets in one, the first counts. */
final class Sides {
  /** By the custom of MPS, a limit this large is no limit. */
  static final double INFINITE = 1e30;

  private static final double INF = Double.POSITIVE_INFINITY;
  private static final Set<String> WITH_VALUE = Set.of("UP", "LO", "FX", "UI", "LI");
  private static final Set<String> WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");

  private final ImportContext context;
  private final Program program;
  private final Map<String, String> chosenSets = new HashMap<>();
  private final Set<String> ignoredSets = new HashSet<>();

  Sides(ImportContext context, Program program) {
    this.context = context;
    this.program = program;
  }

  /** Reads pairs of a row and a value, which follow the set's name unless that is left out. */
  void readSides(Card card, boolean ranges) throws ImportException {
    boolean named = !program.hasRow(card.name(0)) || card.size() % 2 == 1;
    named &= card.size() != 2 || program.hasRow(card.name(1));
    int first = named ? 1 : 0;
    if (named && !counts(ranges ? "RANGES" : "RHS", card, 0)) {
      return;
    }
    int size = Math.max(first + 1, program.sizeBeforeComment(card, first));
    for (int field = first; field < size; field += 2) {
      Constraint row = program.row(card, field);
      double value = limit(card, field + 1);
      if (!Double.isNaN(ranges ? row.range : row.rightHandSide)) {
        throw card.fault(field, "row " + row.name + " is given a second value");
      } else if (ranges && row.type == 'N') {
        context.warning(card.location(field), "a range on a row of type N is ignored");
      } else if (ranges) {
        row.range = value;
      } else {
        row.rightHandSide = row.type == 'N' ? card.number(field + 1) : value;
        row.line = card.location(field).line();
      }
    }
  }

  void readBound(Card card) throws ImportException {
    String type = card.name(0).toUpperCase(Locale.ROOT);
    boolean valued = WITH_VALUE.contains(type);
    if (!valued && !WITHOUT_VALUE.contains(type)) {
      throw card.fault(
          0,
          type.equals("SC") || type.equals("SI")
              ? "a semi-continuous column is not part of a linear program"
              : "expected a bound's type: UP, LO, FX, FR, MI, PL, BV, LI or UI");
    }
    boolean named =
        card.size() > 3
            || card.size() == 3
                && (valued ? !program.hasColumn(card.name(1)) : program.hasColumn(card.name(2)));
    int field = named ? 2 : 1;
    if (card.size() > 4 && !card.name(4).startsWith("$")) {
      throw card.fault(4, "a bound has at most four fields");
    }
    if (!named || counts("BOUNDS", card, 1)) {
      Variable column = program.column(card, field);
      bound(column, type, valued ? limit(card, field + 1) : 0, card);
    }
  }

  private void bound(Variable column, String type, double value, Card card) {
    switch (type) {
      case "LO", "LI" -> column.min = value;
      case "MI" -> column.min = -INF;
      case "PL" -> column.max = INF;
      case "FX" -> set(column, value, value);
      case "FR" -> set(column, -INF, INF);
      case "BV" -> set(column, 0, 1);
      default -> {
        column.max = value;
        if (value < 0 && Double.isNaN(column.min)) {
          column.min = -INF;
          context.warning(
              card.location(0),
              "column %s has a negative upper bound, so its lower bound is -inf unless one follows"
                  .formatted(column.name));
        }
      }
    }
    if (type.equals("BV") || type.equals("LI") || type.equals("UI")) {
      program.relax(card.location(0));
    }
  }

  private static void set(Variable column, double min, double max) {
    column.min = min;
    column.max = max;
  }

  private boolean counts(String section, Card card, int field) throws ImportException {
    String name = card.name(field);
    String chosen = chosenSets.computeIfAbsent(section, key -> name);
    if (!name.equals(chosen) && ignoredSets.add(section + " " + name)) {
      context.warning(
          card.location(field),
          "the %s set %s is ignored: only the first, %s, is read".formatted(section, name, chosen));
    }
    return name.equals(chosen);
  }

  private static double limit(Card card, int field) throws ImportException {
    double value = card.number(field);
    return Math.abs(value) >= INFINITE ? Math.copySign(INF, value) : value;
  }
}
