package org.quasitree.editor.results;

import java.util.List;
import java.util.Optional;
import org.quasitree.editor.Parsed;
import org.quasitree.lang.syntax.Statement;
import org.quasitree.run.ScenarioResult;
import org.quasitree.workspace.ModelState;

/**
 * The result of one scenario, tied to the lines of one state of a text.
 *
 * @param outdated whether the text, or another of the model's files, has changed since
 */
record Answer(
    Parsed parsed,
    ModelState state,
    ScenarioResult scenario,
    LineItems items,
    LineMatch lines,
    boolean outdated) {

  /** Returns the nodes that a statement declares. */
  int[] nodes(Statement statement) {
    return items.nodes(statement instanceof Statement.Node ? solvedLine(statement) : 0);
  }

  /** Returns the arcs that a statement adds. */
  int[] arcs(Statement statement) {
    return items.arcs(statement instanceof Statement.Arc ? solvedLine(statement) : 0);
  }

  /** Returns the innermost statement on the line of an offset. */
  Optional<Statement> statementAt(int offset) {
    List<Statement> around = parsed.statementsAt(parsed.index().lineOf(offset));
    return around.isEmpty() ? Optional.empty() : Optional.of(around.get(around.size() - 1));
  }

  private int solvedLine(Statement statement) {
    return lines.solved(statement.span().line());
  }
}
