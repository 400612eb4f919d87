package org.quasitree.ui.tests.workspace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IPath;
import org.quasitree.ui.tests.harness.TestProject;
import org.quasitree.workspace.ModelState;
import org.quasitree.workspace.ResultStore;

/** Small models whose answers are worked out by hand. */
final class Models {
  /** The town needs 45, so 50 is sent through a pipe that loses a tenth, at 2 each: 100. */
  static final String TOWN =
      """
      param need = 45
      node Lake supply <= 100
      node Town demand need
      arc pipe: Lake -> Town cost 2 gain 0.9 max 60
      """;

  /** The same town, with its pipe in {@link #PIPES}. */
  static final String TOWN_WITH_TABLE =
      """
      node Lake supply <= 100
      node Town demand 45
      include "pipes.csv"
      """;

  static final String PIPES =
      """
      name,from,to,cost,gain,max
      pipe,Lake,Town,2,0.9,60
      """;

  private Models() {}

  /** Returns a model that takes far longer to read than any test waits. */
  static String endless() {
    return "node A free\nfor i in 1..150000000 {\n  for j in 1..(i ^ 0.5 * 0"
        + " + i ^ 0.5 * 0".repeat(200)
        + ") {\n  }\n}\n";
  }

  static byte[] gzipped(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return packed.toByteArray();
  }

  static ModelState state(IFile model) {
    return ResultStore.get().state(model).orElseThrow();
  }

  static double objective(IFile model) {
    return state(model).scenarios().get(0).optimal().orElseThrow().objective();
  }

  static String message(IMarker marker) {
    return marker.getAttribute(IMarker.MESSAGE, "");
  }

  static List<Integer> lines(List<IMarker> markers) {
    return markers.stream().map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0)).toList();
  }

  /** Returns the paths of the files on disk under a project's results folder, but hidden ones. */
  static Set<String> results(TestProject project) throws IOException {
    Path folder = project.resource().getLocation().toPath().resolve("results");
    if (!Files.exists(folder)) {
      return Set.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(
              file -> Files.isRegularFile(file) && !file.getFileName().toString().startsWith("."))
          .map(file -> IPath.fromPath(folder.relativize(file)).toString())
          .collect(Collectors.toSet());
    }
  }

  /** Returns the paths that {@link #results} has for one model. */
  static Set<String> resultsOf(String model, String... scenarios) {
    Set<String> paths = new HashSet<>(Set.of(model + "/scenarios.csv"));
    for (String scenario : scenarios) {
      Stream.of("solution.json", "arcs.csv", "nodes.csv")
          .forEach(file -> paths.add(model + "/" + scenario + "/" + file));
    }
    return paths;
  }
}
