package org.quasitree.editor.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.Position;
import org.quasitree.editor.Parsed;
import org.quasitree.lang.Edit;
import org.quasitree.lang.syntax.Hints;
import org.quasitree.lang.syntax.Lexer;
import org.quasitree.lang.syntax.Occurrence;
import org.quasitree.lang.syntax.Span;
import org.quasitree.lang.syntax.Spelling;
import org.quasitree.lang.syntax.Statement;
import org.quasitree.lang.syntax.Symbol;

/** The edits that mend a misspelt or undeclared name. */
final class NameFixes {
  /** An edit, and how far into its replacement the caret is left. */
  record Fix(String label, Edit edit, int caret) {}

  private final Parsed parsed;
  private final String lineEnd;

  NameFixes(Parsed parsed, String lineEnd) {
    this.parsed = parsed;
    this.lineEnd = lineEnd;
  }

  /** Returns the fixes for an error with this message and place, the likelier first. */
  List<Fix> of(String message, Position at) {
    List<Fix> fixes = new ArrayList<>();
    if (at.offset + at.length > parsed.text().length()) {
      return fixes;
    }
    String written = parsed.text().substring(at.offset, at.offset + at.length);
    Optional<Hints.Undeclared> missing = Hints.undeclaredIn(message);
    Optional<String> meant = Hints.suggestionIn(message);
    if (meant.isPresent()) {
      String name = missing.isPresent() ? missing.get().name() : written;
      change(at.offset, written, name, meant.get()).ifPresent(fixes::add);
    }
    List<Statement> around = parsed.statementsAt(parsed.index().lineOf(at.offset));
    if (missing.isPresent() && !around.isEmpty()) {
      String name = missing.get().name();
      fixes.add(
          missing.get().keyword().equals("param")
              ? insert("Declare param " + name, "param " + name + " = 0", around.get(0))
              : declareNode(name, written, at, around));
    }
    return fixes;
  }

  /** Where indexes are computed, only the word before them can be what was misspelt. */
  private static Optional<Fix> change(int offset, String written, String name, String meant) {
    int wordLength = new Lexer(written, 1).next().span().endColumn() - 1;
    if (wordLength < written.length() && !indexes(name).equals(indexes(meant))) {
      return Optional.empty();
    }
    String word = wordLength < written.length() ? Spelling.stem(meant) : meant;
    return Optional.of(
        new Fix("Change to " + word, new Edit(offset, wordLength, word), word.length()));
  }

  private static String indexes(String name) {
    return name.substring(Spelling.stem(name).length());
  }

  /**
   * A new family of nodes is declared in the innermost loop that its indexes use. A single node, or
   * one more of a family that is there, is declared before any loop.
   */
  private Fix declareNode(String name, String written, Position at, List<Statement> around) {
    int loopLine = 0;
    boolean familyExists = false;
    for (Occurrence occurrence : parsed.occurrences()) {
      if (at.includes(parsed.index().start(occurrence.span()))) {
        loopLine = Math.max(loopLine, occurrence.symbol().loopLine());
        familyExists |=
            occurrence.symbol().kind() == Symbol.Kind.NODE
                && parsed.occurrencesOf(occurrence.symbol()).stream()
                    .anyMatch(Occurrence::declares);
      }
    }
    for (int level = around.size() - 2; level >= 0 && !familyExists; level--) {
      if (around.get(level).span().line() == loopLine) {
        return insert("Declare node " + written, "node " + written, around.get(level + 1));
      }
    }
    return insert("Declare node " + name, "node " + name, around.get(0));
  }

  private Fix insert(String label, String declaration, Statement before) {
    Span span = before.span();
    String start = parsed.index().get(new Span(span.line(), 1, span.line(), span.column()));
    String indent = start.isBlank() ? start : " ".repeat(start.length());
    Edit edit = new Edit(parsed.index().start(span), 0, declaration + lineEnd + indent);
    return new Fix(label, edit, declaration.length());
  }
}
