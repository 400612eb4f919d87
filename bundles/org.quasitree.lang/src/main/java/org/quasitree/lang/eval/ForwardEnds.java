package org.quasitree.lang.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.quasitree.io.Location;
import org.quasitree.io.read.Diagnostics;
import org.quasitree.io.text.NearestName;
import org.quasitree.lang.files.Script;
import org.quasitree.lang.syntax.Hints;
import org.quasitree.lang.syntax.Span;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;

/**
 * The arc ends that name a node not declared yet. They are joined up last, so that nodes keep the
 * order of their declarations. There may be millions, hence the packed rows.
 */
final class ForwardEnds {
  private static final int ARC = 0;
  private static final int SIDE = 1;
  private static final int NAME = 2;
  private static final int SCRIPT = 3;
  private static final int SPAN = 4;
  private static final int ROW = 8;

  /** How many names are compared, over all errors, in search of suggestions. */
  private static final long MOST_COMPARISONS = 5_000_000;

  /** Past this many wrong places, only the count of errors is at stake. */
  private static final int MOST_PLACES_REMEMBERED = 10_000;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<Script> scripts = new ArrayList<>();
  private int[] rows = new int[0];
  private int size;
  private long comparisons;

  boolean isEmpty() {
    return size == 0;
  }

  void add(int arc, boolean head, String name, Script script, Span span) {
    if (numbers.putIfAbsent(name, names.size()) == null) {
      names.add(name);
    }
    if (scripts.isEmpty() || scripts.get(scripts.size() - 1) != script) {
      scripts.add(script);
    }
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, size + (size / ROW / 2 + 16) * ROW);
    }
    rows[size + ARC] = arc;
    rows[size + SIDE] = head ? 1 : 0;
    rows[size + NAME] = numbers.getOrDefault(name, 0);
    rows[size + SCRIPT] = scripts.size() - 1;
    rows[size + SPAN] = span.line();
    rows[size + SPAN + 1] = span.column();
    rows[size + SPAN + 2] = span.endLine();
    rows[size + SPAN + 3] = span.endColumn();
    size += ROW;
  }

  /** Reports each place that names a node which is still unknown and not excused, once. */
  void check(NetworkBuilder builder, Predicate<String> excused, Diagnostics diagnostics) {
    boolean[] missing = new boolean[names.size()];
    for (int name = 0; name < missing.length; name++) {
      missing[name] = builder.findNode(names.get(name)) < 0 && !excused.test(names.get(name));
    }
    Set<Location> reported = new HashSet<>();
    for (int row = 0; row < size; row += ROW) {
      if (missing[rows[row + NAME]] && !reported.contains(location(row))) {
        if (reported.size() < MOST_PLACES_REMEMBERED) {
          reported.add(location(row));
        }
        String name = names.get(rows[row + NAME]);
        Optional<String> nearest =
            Suggestions.areShown(diagnostics) ? nearest(name, builder) : Optional.empty();
        diagnostics.error(location(row), Hints.undeclared("node", name, nearest));
      }
    }
  }

  /** Returns a network like the given one, in which these ends are joined to their nodes. */
  Network join(Network open, Runnable poll) {
    NetworkBuilder joined = new NetworkBuilder().sense(open.sense());
    for (int node = 0; node < open.nodeCount(); node++) {
      Copies.node(open, node, joined);
      Copies.range(open, node, joined);
    }
    int[] nodes = names.stream().mapToInt(open::findNode).toArray();
    int row = 0;
    for (int arc = 0; arc < open.arcCount(); arc++) {
      if (arc % Copies.ARCS_BETWEEN_POLLS == 0) {
        poll.run();
      }
      int[] ends = {open.tail(arc), open.head(arc)};
      for (; row < size && rows[row + ARC] == arc; row += ROW) {
        ends[rows[row + SIDE]] = nodes[rows[row + NAME]];
      }
      Copies.arc(open, arc, ends[0], ends[1], joined);
    }
    return joined.build();
  }

  private Optional<String> nearest(String name, NetworkBuilder builder) {
    if (comparisons > MOST_COMPARISONS) {
      return Optional.empty();
    }
    comparisons += builder.nodeCount();
    return NearestName.among(
        name, () -> IntStream.range(0, builder.nodeCount()).mapToObj(builder::nodeName).iterator());
  }

  private Location location(int row) {
    int at = row + SPAN;
    return scripts
        .get(rows[row + SCRIPT])
        .at(new Span(rows[at], rows[at + 1], rows[at + 2], rows[at + 3]));
  }
}
