package org.quasitree.importers.calvin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.quasitree.io.ImportContext;
import org.quasitree.io.ImportException;
import org.quasitree.io.Location;
import org.quasitree.model.InvalidModelException;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.model.Source;

/** Some thousands of links that have been read, on their way into the builder. */
final class Batch {
  private static final int SIZE = 4096;
  private static final int VALUES = 4;

  private final Source source;
  private final String[] ends = new String[2 * SIZE];
  private final double[] values = new double[VALUES * SIZE];
  private final int[] numbers = new int[SIZE];
  private final int[] lines = new int[SIZE];
  private final List<ImportException> faults = new ArrayList<>();
  private int size;

  Batch(Source source) {
    this.source = source;
  }

  boolean isFull() {
    return size + faults.size() == SIZE;
  }

  /** Starts the next link, which {@link #values} completes. */
  void link(int line, String tail, String head, int number) {
    lines[size] = line;
    ends[2 * size] = tail;
    ends[2 * size + 1] = head;
    numbers[size] = number;
  }

  void values(double cost, double draw, double min, double max) {
    int at = VALUES * size++;
    values[at] = cost;
    values[at + 1] = draw;
    values[at + 2] = min;
    values[at + 3] = max;
  }

  /** Keeps a faulty row's error, so that all errors come out in the order of their lines. */
  void fault(ImportException fault) {
    faults.add(fault);
  }

  void addTo(NetworkBuilder builder) {
    for (int i = 0; i < size; i++) {
      try {
        add(i, builder);
      } catch (InvalidModelException e) {
        fault(new ImportException(Location.of(source, lines[i]), String.valueOf(e.getMessage())));
      }
    }
  }

  void reportAndClear(ImportContext context) {
    faults.sort(Comparator.comparingInt(fault -> fault.location().line()));
    for (ImportException fault : faults) {
      context.error(fault.location(), fault.getMessage());
    }
    faults.clear();
    size = 0;
  }

  private void add(int i, NetworkBuilder builder) {
    int at = VALUES * i;
    builder
        .at(source, lines[i])
        .arc(node(ends[2 * i], builder), node(ends[2 * i + 1], builder))
        .number(numbers[i])
        .cost(values[at])
        .draw(values[at + 1])
        .min(values[at + 2])
        .max(values[at + 3])
        .add();
  }

  private static int node(String name, NetworkBuilder builder) {
    int node = builder.node(name);
    if ((name.equals("SOURCE") || name.equals("SINK")) && !builder.hasRange(node)) {
      builder.free(node);
    }
    return node;
  }
}
