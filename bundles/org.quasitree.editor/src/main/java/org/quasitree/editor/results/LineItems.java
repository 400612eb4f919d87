package org.quasitree.editor.results;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.quasitree.model.Network;
import org.quasitree.model.Origin;

/** The nodes and the arcs that each line of one file has put into a network. */
final class LineItems {
  private static final int[] NONE = {};

  private final Network network;
  private final Map<Integer, int[]> nodes;
  private final Map<Integer, int[]> arcs;

  LineItems(Network network, Path file) {
    this.network = network;
    nodes = byLine(network.nodeCount(), network::nodeOrigin, file.toString());
    arcs = byLine(network.arcCount(), network::arcOrigin, file.toString());
  }

  Network network() {
    return network;
  }

  int[] nodes(int line) {
    return nodes.getOrDefault(line, NONE);
  }

  int[] arcs(int line) {
    return arcs.getOrDefault(line, NONE);
  }

  private static Map<Integer, int[]> byLine(int count, IntFunction<Origin> origins, String file) {
    Map<Integer, IntStream.Builder> lines = new HashMap<>();
    for (int item = 0; item < count; item++) {
      Origin origin = origins.apply(item);
      if (origin.source().file().equals(file)) {
        lines.computeIfAbsent(origin.line(), line -> IntStream.builder()).add(item);
      }
    }
    Map<Integer, int[]> items = new HashMap<>();
    lines.forEach((line, found) -> items.put(line, found.build().toArray()));
    return items;
  }
}
