package org.quasitree.io.read;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.quasitree.io.ImportException;
import org.quasitree.io.Location;
import org.quasitree.io.Match;
import org.quasitree.io.Sample;
import org.quasitree.io.text.Limits;
import org.quasitree.io.text.TextFile;
import org.quasitree.model.Source;

/** Chooses the importer for a file, by the rule that {@link Match} states. */
final class Recogniser {
  private final ImporterRegistry registry;
  private final Diagnostics diagnostics;

  /** Importers that have failed: each is reported once and then left alone. */
  private final Set<ImporterEntry> failed = Collections.newSetFromMap(new IdentityHashMap<>());

  Recogniser(ImporterRegistry registry, Diagnostics diagnostics) {
    this.registry = registry;
    this.diagnostics = diagnostics;
  }

  /** Returns the one importer that should read a file. */
  ImporterEntry choose(TextFile file, ReadOptions options) throws IOException {
    String id = options.importer();
    Location start = Location.of(file.source(), 1);
    if (id != null) {
      List<ImporterEntry> named = registry.list().stream().filter(e -> e.id().equals(id)).toList();
      if (named.size() == 1) {
        return named.get(0);
      }
      throw new ImportException(
          start,
          named.isEmpty()
              ? registry.unknown(id)
              : "several importers have one id: " + list(named) + "; uninstall all but one");
    }
    List<ImporterEntry> best = claimants(file);
    if (best.size() == 1) {
      return best.get(0);
    } else if (best.isEmpty() && !options.columns().isEmpty()) {
      // A table with headings of its own looks like nothing, but only a table has columns.
      return choose(file, options.withImporter("table"));
    }
    throw new ImportException(
        start,
        (best.isEmpty() ? unclaimed(file) : "both " + list(best) + " claim this file")
            + "; to choose an importer, use --importer ID (after include: as ID)");
  }

  /** Returns how sure the surest importer is. */
  Match surest(TextFile file) throws IOException {
    Sample sample = file.sample();
    Match surest = Match.NO;
    for (ImporterEntry entry : registry.list()) {
      Match match = ask(entry, sample, file.source());
      surest = match.compareTo(surest) > 0 ? match : surest;
    }
    return surest;
  }

  /** Returns the surest importers, narrowed by the file's extension if any of them has it. */
  private List<ImporterEntry> claimants(TextFile file) throws IOException {
    Sample sample = file.sample();
    List<ImporterEntry> best = new ArrayList<>();
    Match surest = Match.POSSIBLE;
    for (boolean hinted : new boolean[] {true, false}) {
      // An importer without the extension must be surer than those with it.
      boolean joins = best.isEmpty();
      for (ImporterEntry entry : registry.list()) {
        if (entry.hasExtensionOf(sample.fileName()) != hinted
            || !joins && surest == Match.CERTAIN) {
          continue;
        }
        Match match = ask(entry, sample, file.source());
        if (match.compareTo(surest) > 0) {
          surest = match;
          best.clear();
          joins = true;
        }
        if (match == surest && joins) {
          best.add(entry);
        }
      }
    }
    return best;
  }

  private Match ask(ImporterEntry entry, Sample sample, Source source) {
    if (entry.onlyWhenAsked() || failed.contains(entry)) {
      return Match.NO;
    }
    String fault;
    try {
      return Objects.requireNonNull(entry.create().recognise(sample), "recognise returned null");
    } catch (ContributorFault e) {
      fault = e.getMessage();
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      fault = new ContributorFault(entry, "failed while looking at this file", e).getMessage();
    }
    failed.add(entry);
    diagnostics.warning(Location.of(source), fault);
    return Match.NO;
  }

  /**
   * Says what is wrong with a file that nobody claims. Reading a little may show a plainer cause.
   */
  private String unclaimed(TextFile file) throws IOException {
    Sample sample = file.sample();
    if (sample.bytes().length == 0) {
      throw new ImportException(Location.of(file.source(), 1), "the file is empty");
    }
    TextFile quiet = new TextFile(file.path(), StandardCharsets.ISO_8859_1, f -> {}, (l, m) -> {});
    try (Reader text = quiet.open()) {
      text.skip(2L * Limits.LINE_LENGTH);
    }
    List<String> ids = registry.list().stream().map(ImporterEntry::id).toList();
    return "no importer recognises this file (there are: " + String.join(", ", ids) + ")";
  }

  private static String list(List<ImporterEntry> entries) {
    return entries.stream()
        .map(entry -> entry.id() + " (bundle " + entry.bundle() + ")")
        .collect(Collectors.joining(" and "));
  }
}
