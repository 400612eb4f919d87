package org.quasitree.views.table;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quasitree.views.common.Numbers;

/**
 * Reads what is typed in a filter box. Every term must hold: a word is looked for in the text
 * columns, and {@code flow > 10} or {@code state = full} tests the column that it names.
 */
final class Filter {
  private static final Pattern TERM =
      Pattern.compile("([\\p{L}_]+)\\s*(<=|>=|!=|<|>|=)\\s*(\\S+)|\\S+");

  private Filter() {}

  static IntPredicate parse(String text, List<Column> columns) {
    IntPredicate all = row -> true;
    Matcher term = TERM.matcher(Normalizer.normalize(text, Normalizer.Form.NFC));
    while (term.find()) {
      Optional<IntPredicate> comparison =
          term.group(1) == null
              ? Optional.empty()
              : named(term.group(1), columns)
                  .flatMap(column -> compare(column, term.group(2), term.group(3)));
      all = all.and(comparison.orElse(mentions(term.group(), columns)));
    }
    return all;
  }

  /** The column with this title, or else the first whose title starts so. */
  private static Optional<Column> named(String name, List<Column> columns) {
    String key = key(name);
    return columns.stream()
        .filter(column -> key(column.title()).startsWith(key))
        .min(Comparator.comparing(column -> !key(column.title()).equals(key)));
  }

  private static String key(String title) {
    return title.replaceAll("[ _]", "").toLowerCase(Locale.ROOT);
  }

  private static Optional<IntPredicate> compare(Column column, String operator, String operand) {
    if (column instanceof Column.OfNumbers numbers) {
      try {
        double limit = Double.parseDouble(operand.replace('−', '-').replace("inf", "Infinity"));
        return Optional.of(
            row -> holds(Numbers.change(limit, numbers.cells().applyAsDouble(row)), operator));
      } catch (NumberFormatException notANumber) {
        return Optional.empty();
      }
    }
    return Optional.of(row -> holds(column.text(row).compareToIgnoreCase(operand), operator));
  }

  private static boolean holds(double excess, String operator) {
    return switch (operator) {
      case "<" -> excess < 0;
      case "<=" -> excess <= 0;
      case ">" -> excess > 0;
      case ">=" -> excess >= 0;
      case "=" -> excess == 0;
      default -> Math.abs(excess) > 0;
    };
  }

  private static IntPredicate mentions(String word, List<Column> columns) {
    String wanted = word.toLowerCase(Locale.ROOT);
    IntPredicate any = row -> false;
    for (Column column : columns) {
      if (column instanceof Column.OfText) {
        any = any.or(row -> column.text(row).toLowerCase(Locale.ROOT).contains(wanted));
      }
    }
    return any;
  }
}
