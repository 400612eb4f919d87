package org.quasitree.ui.repair;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quasitree.io.read.DataReader;
import org.quasitree.io.read.Diagnostics;
import org.quasitree.io.read.ImporterRegistry;
import org.quasitree.io.read.ReadMonitor;
import org.quasitree.io.read.ReadOptions;
import org.quasitree.lang.Edit;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.workspace.Repair;

/**
 * Relaxes a limit in a data file of any text format, a contributed one too. It knows no format: it
 * tries each place where the limit's number is written, and has the file's own importer read the
 * result. An edit counts only if that limit has moved as asked and nothing else has.
 */
final class DataRelaxation {
  private static final int MOST_TRIALS = 60;

  private final String fileName;
  private final ReadOptions options;
  private final ReadMonitor monitor;

  DataRelaxation(String fileName, ReadOptions options, ReadMonitor monitor) {
    this.fileName = fileName;
    this.options = options.withEncoding(StandardCharsets.UTF_8);
    this.monitor = monitor;
  }

  /** Returns the edit that makes a repair whose node or arc is stated on this line. */
  Optional<Edit> edit(String text, int line, Repair repair) throws IOException {
    Path folder = Files.createTempDirectory("quasitree");
    Path trial = folder.resolve(fileName);
    try {
      Optional<Network> before = read(trial, text);
      if (before.isEmpty()) {
        return Optional.empty();
      }
      for (Edit edit : NumberEdits.of(text, line, repair).limit(MOST_TRIALS).toList()) {
        String edited =
            text.substring(0, edit.offset())
                + edit.replacement()
                + text.substring(edit.offset() + edit.length());
        if (read(trial, edited)
            .filter(after -> differsBy(repair, before.get(), after))
            .isPresent()) {
          return Optional.of(edit);
        }
      }
      return Optional.empty();
    } finally {
      Files.deleteIfExists(trial);
      Files.delete(folder);
    }
  }

  private Optional<Network> read(Path trial, String text) throws IOException {
    Files.writeString(trial, text);
    NetworkBuilder builder = new NetworkBuilder();
    Diagnostics diagnostics = new Diagnostics();
    new DataReader(ImporterRegistry.installed(), builder, diagnostics, monitor)
        .read(trial, options, null);
    return diagnostics.hasErrors() ? Optional.empty() : Optional.of(builder.build());
  }

  private static boolean differsBy(Repair repair, Network before, Network after) {
    if (!before.hasSameShape(after)) {
      return false;
    }
    int[] nodes =
        IntStream.range(0, before.nodeCount())
            .filter(
                node ->
                    before.low(node) != after.low(node) || before.high(node) != after.high(node))
            .toArray();
    int[] arcs =
        IntStream.range(0, before.arcCount())
            .filter(arc -> before.min(arc) != after.min(arc) || before.max(arc) != after.max(arc))
            .toArray();
    boolean sameRates =
        IntStream.range(0, before.arcCount())
            .allMatch(
                arc ->
                    before.cost(arc) == after.cost(arc)
                        && before.gain(arc) == after.gain(arc)
                        && before.draw(arc) == after.draw(arc));
    if (!sameRates || nodes.length + arcs.length != 1 || repair.isNode() != (nodes.length == 1)) {
      return false;
    }
    if (repair.isNode()) {
      int node = nodes[0];
      return before.nodeName(node).equals(repair.name())
          && moved(repair, before.low(node), before.high(node), after.low(node), after.high(node));
    }
    // An arc without a name is numbered among its parallels, some of which other files may hold.
    int arc = arcs[0];
    boolean named =
        before.isNamed(arc)
            ? before.arcName(arc).equals(repair.name())
            : stem(before.arcName(arc)).equals(stem(repair.name()));
    return named && moved(repair, before.min(arc), before.max(arc), after.min(arc), after.max(arc));
  }

  private static String stem(String arc) {
    return arc.replaceFirst("#\\d+$", "");
  }

  /** A range has widened at the one end, or an exact amount has become just the one needed. */
  private static boolean moved(
      Repair repair, double low, double high, double newLow, double newHigh) {
    boolean widened =
        repair.to() > repair.from()
            ? high == repair.from() && newLow == low && agree(newHigh, repair.to())
            : low == repair.from() && newHigh == high && agree(newLow, repair.to());
    return widened
        || low == high
            && low == repair.from()
            && newLow == newHigh
            && agree(newLow, repair.exactly());
  }

  private static boolean agree(double one, double other) {
    return Math.abs(one - other) <= 1e-13 * Math.abs(other);
  }
}
