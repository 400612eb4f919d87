package org.quasitree.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** The source and line of each node, or of each arc. */
final class Origins {
  private final List<Source> sources = new ArrayList<>();
  private final Map<Source, Integer> numbers = new HashMap<>();
  private int[] source = new int[0];
  private int[] line = new int[0];
  private @Nullable Source latestSource;
  private int latest;

  void resize(int capacity) {
    source = Arrays.copyOf(source, capacity);
    line = Arrays.copyOf(line, capacity);
  }

  void set(int item, Source where, int lineNumber) {
    if (where != latestSource) {
      latestSource = where;
      latest = numbers.getOrDefault(where, sources.size());
      if (latest == sources.size()) {
        sources.add(where);
        numbers.put(where, latest);
      }
    }
    source[item] = latest;
    line[item] = lineNumber;
  }

  Origin get(int item) {
    return new Origin(sources.get(source[item]), line[item]);
  }

  /** Returns "; the first is at file:line", or nothing for an item that came from no file. */
  String firstAt(int item) {
    return line[item] == 0 ? "" : "; the first is at " + get(item);
  }
}
