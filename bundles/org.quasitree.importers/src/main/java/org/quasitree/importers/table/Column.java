package org.quasitree.importers.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.text.Names;

/** What a column of a table can mean, with the headings that mean it, the best first. */
enum Column {
  FROM(
      "from, from node, source, source node, tail, origin, src, start node, start, from id,"
          + " source id, node from"),
  TO(
      "to, to node, target, target node, head, destination, dest, dst, sink, end node, end, to id,"
          + " target id, destination node, node to"),
  NAME("name, arc, arc name, edge, edge name, link, link name, arc id, edge id, link id"),
  COST("cost, costs, unit cost, cost per unit, price, unit price, weight"),
  GAIN("gain, gains, multiplier, gain factor, efficiency, yield, factor"),
  DRAW("draw, usage, consumption"),
  MIN("min, minimum, lower bound, lower, min flow, minimum flow, lower limit, lb, low"),
  MAX(
      "max, maximum, upper bound, capacity, upper, max flow, maximum flow, max capacity,"
          + " upper limit, ub, cap, limit, high"),
  NODE("node, nodes, node name, node id, vertex, location, site, place"),
  SUPPLY("supply, supplies, available"),
  DEMAND("demand, demands, required, requirement");

  static final Set<Column> OF_ARCS = EnumSet.range(FROM, MAX);
  static final Set<Column> OF_NODES = EnumSet.range(NODE, DEMAND);
  static final Set<Column> NUMBERS = EnumSet.of(COST, GAIN, DRAW, MIN, MAX, SUPPLY, DEMAND);

  private static final int LONGEST_HEADING = 100;
  private static final Pattern UNIT = Pattern.compile("[(\\[（][^)\\]）]*[)\\]）]");
  private static final Map<String, Column> BY_HEADING = new HashMap<>();

  static {
    for (Column column : values()) {
      column.headings.forEach(heading -> BY_HEADING.put(heading, column));
    }
  }

  private final List<String> headings;

  Column(String headings) {
    this.headings = List.of(headings.replace(" ", "").split(","));
  }

  /** Returns a heading without its case, spaces, punctuation, and any unit in brackets. */
  static String key(String heading) {
    if (heading.length() > LONGEST_HEADING) {
      return "";
    }
    boolean bracketed = heading.contains("(") || heading.contains("[") || heading.contains("（");
    String key = Names.fold(bracketed ? UNIT.matcher(heading).replaceAll("") : heading);
    return key.isEmpty() ? Names.fold(heading) : key;
  }

  static @Nullable Column withKey(String key) {
    return BY_HEADING.get(key);
  }

  /** Returns how far down this column's headings a key stands. */
  int rank(String key) {
    return headings.contains(key) ? headings.indexOf(key) : headings.size();
  }

  String word() {
    return headings.get(0);
  }
}
