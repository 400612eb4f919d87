package org.quasitree.lang;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quasitree.io.Location;
import org.quasitree.io.read.Diagnostic;
import org.quasitree.io.read.Diagnostics;
import org.quasitree.io.read.ReadMonitor;
import org.quasitree.io.read.ReadOptions;
import org.quasitree.io.text.Names;
import org.quasitree.io.text.NearestName;
import org.quasitree.lang.eval.DataCache;
import org.quasitree.lang.eval.Effort;
import org.quasitree.lang.eval.Evaluation;
import org.quasitree.lang.files.Declarations;
import org.quasitree.lang.files.IncludePaths;
import org.quasitree.lang.files.Outline;
import org.quasitree.lang.syntax.Expr;
import org.quasitree.lang.syntax.Hints;
import org.quasitree.lang.syntax.Parser;
import org.quasitree.lang.syntax.Token;
import org.quasitree.model.Network;
import org.quasitree.model.Source;

/**
 * Files of any format taken as one model, as if a {@code .gnet} file included them all. Bad input
 * never throws: it shows in diagnostics. Cancelling through the monitor throws a {@link
 * java.util.concurrent.CancellationException}. A model is for one thread.
 */
public final class Model {
  private final Outline outline;
  private final DataCache cache;
  private final Set<Path> files;

  private Model(Outline outline) {
    this.outline = outline;
    cache = new DataCache(!outline.declarations().scenarios().isEmpty());
    files = new LinkedHashSet<>(outline.files());
  }

  /** Finds a model's files, params and scenarios. Data files are not read until it is built. */
  public static Model load(List<Path> files, ReadOptions options, ReadMonitor monitor) {
    return new Model(new Outline(files, options, Map.of(), Effort.FULL.fileBytes(), monitor));
  }

  /**
   * Returns the files that a {@code .gnet} file itself includes or reads as tables, even if it has
   * errors.
   */
  public static List<Path> includes(Path file) {
    return IncludePaths.of(file);
  }

  /** Returns the base, and then the scenarios in the order of their declarations. */
  public List<Scenario> scenarios() {
    Map<String, Scenario> scenarios = new LinkedHashMap<>();
    scenarios.put(Scenario.BASE, new Scenario(Scenario.BASE, Optional.empty()));
    for (Declarations.Scenario declared : outline.declarations().scenarios().values()) {
      Token name = declared.statement().name();
      scenarios.put(
          name.text(), new Scenario(name.text(), Optional.of(declared.script().at(name.span()))));
    }
    return List.copyOf(scenarios.values());
  }

  /** Returns whether errors were found in loading. If so, scenarios and params may be missing. */
  public boolean hasErrors() {
    return outline.diagnostics().hasErrors();
  }

  /** Returns every file read or missed. A build adds those that importers ask for. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /**
   * Builds a scenario. A large data file is read, and warned about, in the first build only.
   *
   * @param settings expressions that replace params, and the scenario's own replacements for them
   * @throws SettingException if a setting is wrong
   * @throws IllegalArgumentException if a model without errors has no such scenario
   */
  public Built build(String scenario, Map<String, String> settings, ReadMonitor monitor) {
    String name = Names.nfc(scenario);
    if (!name.equals(Scenario.BASE)
        && !outline.declarations().scenarios().containsKey(name)
        && !hasErrors()) {
      throw new IllegalArgumentException("the model has no scenario " + scenario);
    }
    Evaluation evaluation =
        new Evaluation(outline, name, parse(settings), cache, Effort.FULL, monitor);
    Optional<Network> network = evaluation.run();
    files.addAll(evaluation.dataFiles());
    return new Built(
        network,
        inOrder(evaluation.diagnostics()),
        evaluation.imports(),
        network.isPresent() ? evaluation.reports() : Reports.NONE);
  }

  private Map<String, Expr> parse(Map<String, String> settings) {
    Set<String> params = outline.declarations().params().keySet();
    Map<String, Expr> parsed = new LinkedHashMap<>();
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      String name = Names.nfc(Names.strip(setting.getKey()));
      if (!params.contains(name) && !hasErrors()) {
        throw new SettingException(
            name,
            "the model has no such param" + Hints.didYouMean(NearestName.among(name, params)));
      }
      Parser.parseValue(
              setting.getValue(),
              error -> {
                throw new SettingException(name, error.message());
              })
          .ifPresent(value -> parsed.put(name, value));
    }
    return parsed;
  }

  /** Problems are found in several passes, but people mend a file from the top. */
  private Diagnostics inOrder(Diagnostics found) {
    if (found.list().size() < 2) {
      return found;
    }
    Map<String, Integer> rank = new HashMap<>();
    for (Path file : files) {
      rank.putIfAbsent(file.toString(), rank.size());
    }
    Map<Source, Integer> sheets = new HashMap<>();
    List<Diagnostic> list = new ArrayList<>(found.list());
    list.forEach(problem -> sheets.putIfAbsent(problem.location().source(), sheets.size()));
    list.sort(
        Comparator.comparing(
            Diagnostic::location,
            Comparator.<Location>comparingInt(at -> rank.getOrDefault(at.source().file(), 0))
                .thenComparingInt(at -> sheets.getOrDefault(at.source(), 0))
                .thenComparingInt(Location::line)
                .thenComparingInt(Location::column)));
    Diagnostics sorted = new Diagnostics();
    list.forEach(sorted::add);
    sorted.addAll(found);
    return sorted;
  }
}
