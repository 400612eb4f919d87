package org.quasitree.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.quasitree.io.Location;
import org.quasitree.io.read.Diagnostic;
import org.quasitree.io.text.Names;
import org.quasitree.model.Source;

/** Checks that several commands make of their arguments. */
final class Arguments {
  private Arguments() {}

  /** An empty path would mean the current folder, and mostly comes from an unset variable. */
  static Path path(String what, String text) throws UsageException {
    if (text.isEmpty()) {
      throw new UsageException(what + " is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new UsageException(Names.quote(text) + " cannot be a path here: " + e.getReason());
    }
  }

  static List<String> values(CommandLine line, Option repeated) {
    String[] values = line.getOptionValues(repeated);
    return values == null ? List.of() : List.of(values);
  }

  static Diagnostic notAFolder(Path path) {
    String cause = Files.exists(path) ? "this is a file, but a folder is needed" : "no such folder";
    return Diagnostic.error(Location.of(Source.of(path.toString())), cause);
  }

  static UsageException invalid(String option, String expected, String given) {
    return new UsageException(option + " takes " + expected + ", not " + Names.quote(given));
  }
}
