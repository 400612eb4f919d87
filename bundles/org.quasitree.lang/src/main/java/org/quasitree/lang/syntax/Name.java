package org.quasitree.lang.syntax;

import java.util.List;

/**
 * The name of a node or an arc as it is written, such as {@code Lake[t + 1]}.
 *
 * @param word the word, digits or string before the indexes
 */
public record Name(Span span, Token word, List<Expr> indexes) {
  /** Returns what all the names that this can stand for have in common: {@code Lake}. */
  public String stem() {
    return indexes.isEmpty() ? Spelling.stem(word.text()) : word.text();
  }
}
