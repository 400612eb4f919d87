package org.quasitree.views.table;

import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.quasitree.run.explain.Amounts;
import org.quasitree.views.common.Numbers;

/** A column of a sheet: its heading, what it means, and its cell in each row. */
public sealed interface Column {
  String title();

  String meaning();

  /** A cell as it is shown. */
  String text(int row);

  /** A column of names or words. */
  record OfText(String title, String meaning, IntFunction<String> cells) implements Column {
    @Override
    public String text(int row) {
      return cells.apply(row);
    }
  }

  /**
   * A column of numbers, in which NaN is an empty cell.
   *
   * @param format how a number is shown
   */
  record OfNumbers(
      String title, String meaning, IntToDoubleFunction cells, DoubleFunction<String> format)
      implements Column {
    @Override
    public String text(int row) {
      double value = cells.applyAsDouble(row);
      return Double.isNaN(value) ? "" : format.apply(value);
    }
  }

  static Column text(String title, String meaning, IntFunction<String> cells) {
    return new OfText(title, meaning, cells);
  }

  static Column number(String title, String meaning, IntToDoubleFunction cells) {
    return new OfNumbers(title, meaning, cells, Amounts::of);
  }

  static Column change(String title, String meaning, IntToDoubleFunction cells) {
    return new OfNumbers(title, meaning, cells, Numbers::signed);
  }
}
