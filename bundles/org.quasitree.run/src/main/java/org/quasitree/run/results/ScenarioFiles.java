package org.quasitree.run.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.quasitree.run.ModelResult;
import org.quasitree.run.RunMonitor;
import org.quasitree.run.ScenarioResult;
import org.quasitree.run.explain.Places;

/** The three files of one scenario. */
public final class ScenarioFiles {
  private static final String SOLUTION = "solution.json";
  private static final String ARCS = "arcs.csv";
  private static final String NODES = "nodes.csv";

  private ScenarioFiles() {}

  /** Returns the paths that the files have in a folder. */
  public static List<Path> in(Path folder) {
    return List.of(folder.resolve(ARCS), folder.resolve(NODES), folder.resolve(SOLUTION));
  }

  /** Fails if it is plain already that the files cannot go into a folder. */
  public static void check(Path folder, List<Path> inputs) throws IOException {
    Path existing = folder;
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing != null && !Files.isDirectory(existing)) {
      throw new FileAlreadyExistsException(existing.toString());
    }
    if (existing != null && !Files.isWritable(existing)) {
      throw new AccessDeniedException(existing.toString());
    }
    for (Path file : in(folder)) {
      StagedFiles.check(file, inputs);
    }
  }

  /** Writes a scenario of a model into a folder, which is made if it is missing. */
  public static void write(
      ModelResult model, ScenarioResult result, Path folder, Places places, RunMonitor monitor)
      throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try (StagedFiles staged = new StagedFiles(model.files())) {
      // The JSON is as long as both tables together, so a second core halves the time.
      try (OutputStream arcs = staged.open(folder.resolve(ARCS));
          OutputStream nodes = staged.open(folder.resolve(NODES));
          TextOutput json = new TextOutput(staged.open(folder.resolve(SOLUTION)), monitor);
          SideWriter tables =
              new SideWriter(side -> tables(result, model.ranges(), arcs, nodes, side))) {
        new SolutionJson(json, places).write(result);
        tables.finish();
      }
      staged.commit();
    }
  }

  private static void tables(
      ScenarioResult result,
      boolean ranges,
      OutputStream arcs,
      OutputStream nodes,
      RunMonitor monitor)
      throws IOException {
    try (TextOutput out = new TextOutput(arcs, monitor)) {
      new CsvTables(out).arcs(result, ranges);
    }
    try (TextOutput out = new TextOutput(nodes, monitor)) {
      new CsvTables(out).nodes(result, ranges);
    }
  }
}
