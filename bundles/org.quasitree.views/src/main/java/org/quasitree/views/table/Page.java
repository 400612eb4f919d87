package org.quasitree.views.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.quasitree.views.scene.Scene;

/**
 * The rows that a table holds at one time. A native table takes seconds to grow to a million rows,
 * even a virtual one, so it is given a page of them; filtering, sorting and copying cover them all.
 *
 * @param rows all the rows that the query gave
 * @param start the place among them of the page's first
 * @param longest the longest text of each column on the page
 * @param selected the places on the page of the rows to select
 */
record Page(Sheet sheet, Query query, int[] rows, int start, List<String> longest, int[] selected) {
  static final int SIZE = 1000;
  static final Page NONE = new Page(Sheet.NONE, Query.ALL, new int[0], 0, List.of(), new int[0]);

  /** The page that holds a place in the list of rows, or the last page. */
  static Page holding(int place, Sheet sheet, Query query, int[] rows, Set<Scene.Part> selection) {
    int start = Math.max(0, Math.min(place, rows.length - 1)) / SIZE * SIZE;
    int[] shown = Arrays.copyOfRange(rows, start, Math.min(rows.length, start + SIZE));
    List<String> longest =
        sheet.columns().stream()
            .map(
                column ->
                    Arrays.stream(shown)
                        .mapToObj(column::text)
                        .max(Comparator.comparingInt(String::length))
                        .orElse(""))
            .toList();
    return new Page(sheet, query, rows, start, longest, places(sheet, shown, selection).toArray());
  }

  /** The places in a list of rows of those that are about selected parts. */
  static IntStream places(Sheet sheet, int[] rows, Set<Scene.Part> selection) {
    return IntStream.range(0, selection.isEmpty() ? 0 : rows.length)
        .filter(place -> sheet.part().apply(rows[place]).filter(selection::contains).isPresent());
  }

  int size() {
    return Math.min(SIZE, rows.length - start);
  }

  int row(int place) {
    return rows[start + place];
  }
}
