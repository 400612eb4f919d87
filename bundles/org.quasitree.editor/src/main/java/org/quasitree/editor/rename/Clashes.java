package org.quasitree.editor.rename;

import java.io.File;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.quasitree.editor.Parsed;
import org.quasitree.lang.syntax.Occurrence;
import org.quasitree.lang.syntax.Spelling;
import org.quasitree.lang.syntax.Statement;
import org.quasitree.lang.syntax.Symbol;
import org.quasitree.model.Origin;

/** Finds out whether a new name would change what a model means. */
final class Clashes {
  private Clashes() {}

  /** Returns why a symbol cannot take a name, if it cannot. */
  static Optional<String> find(Reach reach, Symbol symbol, String name) {
    if (symbol.kind() == Symbol.Kind.NODE) {
      for (Map.Entry<String, Origin> node : reach.dataNodes().entrySet()) {
        String stem = Spelling.stem(node.getKey());
        if (stem.equals(symbol.name()) || stem.equals(name)) {
          String file = new File(node.getValue().source().file()).getName();
          return Optional.of(
              "The data file "
                  + file
                  + (stem.equals(name)
                      ? " already has a node " + name + "."
                      : " also names " + stem + ", and data files are not changed."));
        }
      }
    }
    for (Map.Entry<IFile, Parsed> file : reach.files().entrySet()) {
      for (Occurrence other : file.getValue().occurrences()) {
        if (other.symbol().name().equals(name) && clashes(file.getValue(), symbol, other)) {
          return Optional.of(
              "The name is taken by the "
                  + other.symbol().kind().noun()
                  + " in "
                  + file.getKey().getName()
                  + ", line "
                  + other.span().line()
                  + ".");
        }
      }
    }
    return Optional.empty();
  }

  /** Params and loop variables are written alike, so one can capture the uses of another. */
  private static boolean clashes(Parsed file, Symbol symbol, Occurrence other) {
    Symbol.Kind kind = other.symbol().kind();
    if (kind.allowsAnyName() || kind == Symbol.Kind.SCENARIO) {
      return kind == symbol.kind() && other.declares();
    }
    if (symbol.kind() == Symbol.Kind.VARIABLE && isInLoopOf(symbol, file, other)) {
      return true;
    }
    if (kind == Symbol.Kind.PARAM) {
      return symbol.kind() == kind && other.declares();
    }
    boolean capturable = symbol.kind() == Symbol.Kind.PARAM || symbol.kind() == kind;
    return capturable
        && other.declares()
        && file.occurrencesOf(symbol).stream()
            .anyMatch(use -> isInLoopOf(other.symbol(), file, use));
  }

  private static boolean isInLoopOf(Symbol variable, Parsed file, Occurrence place) {
    return file.statementsAt(place.span().line()).stream()
        .anyMatch(
            statement ->
                statement instanceof Statement.Loop
                    && statement.span().line() == variable.loopLine());
  }
}
