package org.quasitree.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.Position;
import org.quasitree.lang.Draft;
import org.quasitree.lang.syntax.Occurrence;
import org.quasitree.lang.syntax.Parser;
import org.quasitree.lang.syntax.Span;
import org.quasitree.lang.syntax.Statement;
import org.quasitree.lang.syntax.Symbol;
import org.quasitree.lang.syntax.TextIndex;

/**
 * One state of a file's text, with its statements and the places that name something.
 *
 * @param sound whether it has no syntax error
 */
public record Parsed(
    String text,
    TextIndex index,
    List<Statement> statements,
    List<Occurrence> occurrences,
    boolean sound) {

  /** Parses a text. */
  public static Parsed of(String text) {
    boolean[] sound = {true};
    List<Statement> statements = Parser.parse(text, error -> sound[0] = false);
    return new Parsed(text, new TextIndex(text), statements, Occurrence.in(statements), sound[0]);
  }

  /**
   * Parses a text, unless it is too long to follow while it is edited: then it has no statements.
   */
  static Parsed ifShort(String text) {
    return text.length() <= Draft.LARGEST_FILE
        ? of(text)
        : new Parsed(text, new TextIndex(text), List.of(), List.of(), false);
  }

  /** Returns where a span lies in the text. */
  public Position position(Span span) {
    return new Position(index.start(span), index.end(span) - index.start(span));
  }

  /** Returns the name that a caret touches. */
  public Optional<Occurrence> occurrenceAt(int offset) {
    int line = index.lineOf(offset);
    int column = index.columnOf(offset);
    return occurrences.stream().filter(found -> found.span().touches(line, column)).findFirst();
  }

  /** Returns the places that name a symbol. */
  public List<Occurrence> occurrencesOf(Symbol symbol) {
    return occurrences.stream().filter(found -> found.symbol().equals(symbol)).toList();
  }

  /** Returns the statements that take in a line, from the outermost to the innermost. */
  public List<Statement> statementsAt(int line) {
    List<Statement> path = new ArrayList<>();
    List<? extends Statement> level = statements;
    for (int i = 0; i < level.size(); i++) {
      Statement statement = level.get(i);
      if (statement.span().line() <= line && line <= statement.span().endLine()) {
        path.add(statement);
        level = statement.inner();
        i = -1;
      }
    }
    return path;
  }

  /** Returns every statement, with those inside loops and scenarios. */
  public List<Statement> allStatements() {
    List<Statement> all = new ArrayList<>(statements);
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).inner());
    }
    return all;
  }
}
