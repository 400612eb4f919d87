package org.quasitree.lang.syntax;

import java.util.List;
import java.util.function.Consumer;

/** An expression. Runs of operators and of indexes are flat, so only nesting makes a tree deep. */
public sealed interface Expr {
  /** Returns the text that the expression covers. */
  Span span();

  /** Returns the expressions directly inside this one. */
  default List<Expr> parts() {
    return List.of();
  }

  /** Hands over each use of a param or a loop variable, from left to right. */
  default void forEachReference(Consumer<Reference> action) {
    if (this instanceof Reference reference) {
      action.accept(reference);
    }
    for (Expr part : parts()) {
      part.forEachReference(action);
    }
  }

  /** A number, or {@code inf}. */
  record Literal(Span span, double value) implements Expr {}

  /** A param or a loop variable. */
  record Reference(Span span, String name) implements Expr {}

  /** {@code [a, b, c]}. */
  record ListOf(Span span, List<Expr> parts) implements Expr {}

  /** {@code list[i][j]}: the first part is the list, and the others are the indexes. */
  record Indexed(Span span, List<Expr> parts) implements Expr {}

  /** {@code (inner)}. */
  record Group(Span span, Expr inner) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(inner);
    }
  }

  /** An operand after one or more minus signs, whose product is {@code sign}. */
  record Signed(Span span, int sign, Expr operand) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(operand);
    }
  }

  /** Operands joined from the left, with one character of {@code operators} between each two. */
  record Chain(Span span, List<Expr> parts, String operators) implements Expr {}

  /** The place of an expression that has a syntax error. */
  record Missing(Span span) implements Expr {}
}
