package org.quasitree.ui.wizards;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.quasitree.io.DecimalMark;
import org.quasitree.io.read.DataReader;
import org.quasitree.io.read.Diagnostics;
import org.quasitree.io.read.Imported;
import org.quasitree.io.read.ImporterRegistry;
import org.quasitree.io.read.ReadMonitor;
import org.quasitree.io.read.ReadOptions;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.model.Sense;

/**
 * How a data file is understood.
 *
 * @param file the file
 * @param options what the user said about it
 * @param imported how it was read; empty if no importer got to read it
 * @param network what was read, even if there were errors
 * @param diagnostics its errors and warnings
 * @param files the file and any others that its importer read
 */
record Preview(
    Path file,
    ReadOptions options,
    Optional<Imported> imported,
    Network network,
    Diagnostics diagnostics,
    List<Path> files) {

  /** Reads a file just as a model that includes it would. */
  static Preview read(Path file, ReadOptions options, ReadMonitor monitor) {
    NetworkBuilder builder = new NetworkBuilder();
    Diagnostics diagnostics = new Diagnostics();
    DataReader reader = new DataReader(ImporterRegistry.installed(), builder, diagnostics, monitor);
    Optional<Imported> imported = reader.read(file, options, null);
    Network network = builder.build();
    reader.finish(network);
    return new Preview(file, options, imported, network, diagnostics, reader.filesRead());
  }

  /** Returns a few sentences on the format, the size, and what the importer made of the file. */
  String summary() {
    if (imported.isEmpty()) {
      return "The file was not read.";
    }
    Imported how = imported.get();
    String encoding = how.encoding().map(charset -> ", " + charset.name()).orElse("");
    String sense = how.sense().filter(Sense.MAXIMIZE::equals).map(max -> ", maximized").orElse("");
    String size = count(network.nodeCount(), "node") + " and " + count(network.arcCount(), "arc");
    return (how.importer().name()
            + encoding
            + ": "
            + size
            + sense
            + ".\n"
            + String.join(" ", how.notes()))
        .strip();
  }

  /** Returns the statement that includes the file, with these options, under the given path. */
  String includeStatement(String path) {
    StringBuilder line = new StringBuilder("include ").append(quoted(path));
    String importer = options.importer();
    if (importer != null) {
      line.append(" as ").append(quoted(importer));
    }
    Charset encoding = options.encoding();
    if (encoding != null) {
      line.append(" encoding ").append(quoted(encoding.name()));
    }
    DecimalMark decimal = options.decimal();
    if (decimal != null) {
      line.append(" decimal ").append(decimal.name().toLowerCase(Locale.ROOT));
    }
    return line.toString();
  }

  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
