package org.quasitree.views.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Which rows of a sheet are wanted, and in what order.
 *
 * @param sortedBy the title of a column; anything else gives the natural order
 */
public record Query(String filter, String sortedBy, boolean descending) {
  public static final Query ALL = new Query("", "", false);

  public Query filtered(String text) {
    return new Query(text, sortedBy, descending);
  }

  /** What a click on a heading leads to: the usual order, its reverse, and then the natural one. */
  public Query clicked(Column column) {
    boolean usual = column instanceof Column.OfNumbers;
    if (!column.title().equals(sortedBy)) {
      return new Query(filter, column.title(), usual);
    }
    return descending == usual ? new Query(filter, sortedBy, !usual) : new Query(filter, "", false);
  }

  public int[] rows(Sheet sheet, Runnable poll) {
    IntPredicate wanted = Filter.parse(filter, sheet.columns());
    int[] rows = IntStream.range(0, sheet.rows()).peek(row -> poll.run()).filter(wanted).toArray();
    Optional<Column> column = sheet.column(sortedBy);
    if (column.isEmpty()) {
      return rows;
    }
    Comparator<Integer> order = order(column.get(), rows);
    return IntStream.range(0, rows.length)
        .boxed()
        .sorted(
            (a, b) -> {
              poll.run();
              return order.compare(a, b);
            })
        .mapToInt(place -> rows[place])
        .toArray();
  }

  /** Compares places in the list of rows. Empty number cells come last either way. */
  private Comparator<Integer> order(Column column, int[] rows) {
    int sign = descending ? -1 : 1;
    if (column instanceof Column.OfNumbers numbers) {
      double[] keys =
          Arrays.stream(rows)
              .mapToDouble(row -> sign * numbers.cells().applyAsDouble(row) + 0.0)
              .toArray();
      return (a, b) -> Double.compare(keys[a], keys[b]);
    }
    List<String> keys = Arrays.stream(rows).mapToObj(column::text).toList();
    return (a, b) -> sign * NaturalOrder.compare(keys.get(a), keys.get(b));
  }
}
