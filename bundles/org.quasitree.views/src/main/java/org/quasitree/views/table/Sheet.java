package org.quasitree.views.table;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.quasitree.views.scene.Scene;

/**
 * The contents of a table. Cells are worked out when asked for, on any thread.
 *
 * @param rows the number of rows, which count from 0 in their natural order
 * @param whenEmpty what it means that there are no rows
 * @param part the node or arc that a row is about, if the network on show has it
 * @param emphasized the rows that stand out
 */
public record Sheet(
    List<Column> columns,
    int rows,
    String whenEmpty,
    IntFunction<Optional<Scene.Part>> part,
    IntPredicate emphasized) {
  public static final Sheet NONE = hint("");

  public Sheet(
      List<Column> columns, int rows, String whenEmpty, IntFunction<Optional<Scene.Part>> part) {
    this(columns, rows, whenEmpty, part, row -> false);
  }

  /** No table, but a reason why. */
  public static Sheet hint(String reason) {
    return new Sheet(List.of(), 0, reason, row -> Optional.empty());
  }

  public List<String> titles() {
    return columns.stream().map(Column::title).toList();
  }

  public Optional<Column> column(String title) {
    return columns.stream().filter(column -> column.title().equals(title)).findFirst();
  }
}
