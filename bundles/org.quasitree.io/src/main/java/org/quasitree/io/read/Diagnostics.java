package org.quasitree.io.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quasitree.io.Location;

/** Collects the first 100 errors and the first 100 warnings of a model, and counts the rest. */
public final class Diagnostics {
  /** How many of each severity are kept. */
  public static final int KEPT = 100;

  private final Set<Diagnostic> kept = new LinkedHashSet<>();
  private final long[] counts = new long[Severity.values().length];

  /** Starts with none. */
  public Diagnostics() {}

  /** Adds an error. */
  public void error(Location location, String message) {
    add(Diagnostic.error(location, message));
  }

  /** Adds a warning. */
  public void warning(Location location, String message) {
    add(Diagnostic.warning(location, message));
  }

  /** Adds a diagnostic, unless the very same is kept already. */
  public void add(Diagnostic diagnostic) {
    if (!kept.contains(diagnostic) && ++counts[diagnostic.severity().ordinal()] <= KEPT) {
      kept.add(diagnostic);
    }
  }

  /** Adds all that another has kept or counted. */
  public void addAll(Diagnostics other) {
    other.kept.forEach(this::add);
    for (Severity severity : Severity.values()) {
      counts[severity.ordinal()] += other.omitted(severity);
    }
  }

  /** Returns whether there is an error. */
  public boolean hasErrors() {
    return count(Severity.ERROR) > 0;
  }

  /** Returns how many there are, kept or not. */
  public long count(Severity severity) {
    return counts[severity.ordinal()];
  }

  /** Returns how many were counted but not kept. */
  public long omitted(Severity severity) {
    return Math.max(0, count(severity) - KEPT);
  }

  /** Returns those that were kept, in the order in which they came. */
  public List<Diagnostic> list() {
    return List.copyOf(kept);
  }

  /** Returns a line to print for each that was kept, and then lines that count the others. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    kept.forEach(diagnostic -> lines.add(diagnostic.toString()));
    for (Severity severity : Severity.values()) {
      long more = omitted(severity);
      if (more > 0) {
        String noun = severity.word() + (more == 1 ? "" : "s");
        lines.add("and " + more + " more " + noun + ", " + count(severity) + " in all");
      }
    }
    return lines;
  }
}
