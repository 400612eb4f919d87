package org.quasitree.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quasitree.io.read.Diagnostic;
import org.quasitree.io.read.ReadMonitor;
import org.quasitree.lang.Draft;
import org.quasitree.model.Origin;
import org.quasitree.workspace.TextFiles;

/**
 * An edited text, seen as a part of the models that read it.
 *
 * @param stamp the document's modification stamp when it held this text
 * @param others the other files of those models that are in the model language
 * @param problems the errors and warnings in this text
 * @param whole whether there can be no other problems in it
 * @param dataNodes the nodes that small data files mention, each with a line that does
 */
public record Analysis(
    long stamp,
    Parsed parsed,
    Map<Path, Parsed> others,
    List<Diagnostic> problems,
    boolean whole,
    Map<String, Origin> dataNodes) {

  /** A file that many models share is checked as a part of the first few. */
  private static final int MOST_MODELS = 4;

  static Analysis of(long stamp, String text, Path path, List<Path> models, ReadMonitor monitor) {
    Map<Path, String> unsaved = Buffers.unsaved();
    unsaved.put(path, text);
    Map<Path, Parsed> others = new LinkedHashMap<>();
    Set<Diagnostic> problems = new LinkedHashSet<>();
    Map<String, Origin> dataNodes = new LinkedHashMap<>();
    boolean whole = models.size() <= MOST_MODELS;
    for (Path model : models.subList(0, Math.min(models.size(), MOST_MODELS))) {
      Draft draft = Draft.quick(model, unsaved, monitor);
      whole &= draft.whole() && draft.scripts().contains(path);
      dataNodes.putAll(draft.dataNodes());
      for (Diagnostic problem : draft.diagnostics()) {
        if (problem.location().source().file().equals(path.toString())) {
          problems.add(problem);
        }
      }
      for (Path script : draft.scripts()) {
        if (!script.equals(path) && !others.containsKey(script)) {
          String other = unsaved.get(script);
          others.put(script, Parsed.ifShort(other != null ? other : saved(script)));
        }
      }
    }
    return new Analysis(
        stamp, Parsed.ifShort(text), others, List.copyOf(problems), whole, dataNodes);
  }

  /** A file that is too long, or cannot be read, offers no names. The build reports the latter. */
  private static String saved(Path script) {
    try {
      return Files.size(script) > Draft.LARGEST_FILE ? "" : TextFiles.asImported(script).read();
    } catch (IOException e) {
      return "";
    }
  }
}
