package org.quasitree.lang.syntax;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** A statement. After a syntax error it holds as much as was understood. */
public sealed interface Statement {
  /** Returns the text that the statement covers, without a comment that follows it. */
  Span span();

  /** Returns the statements in its block, if it has one. */
  default List<? extends Statement> inner() {
    return List.of();
  }

  /** {@code minimize} or {@code maximize}. */
  record Goal(Span span, boolean maximize) implements Statement {}

  /** {@code param name = value}, or the same without the keyword inside a scenario. */
  record Param(Span span, Token name, Expr value) implements Statement {}

  /** {@code node name}, with or without a balance. */
  record Node(Span span, Name name, @Nullable Balance balance) implements Statement {}

  /** {@code arc name: tail -> head}, and its attributes by keyword. An end outside is null. */
  record Arc(
      Span span,
      @Nullable Name name,
      @Nullable Name tail,
      @Nullable Name head,
      Map<String, Expr> attributes)
      implements Statement {}

  /** {@code for variable in first..last} and its body. */
  record Loop(Span span, Token variable, Expr first, Expr last, List<Statement> body)
      implements Statement {
    @Override
    public List<Statement> inner() {
      return body;
    }
  }

  /** {@code include "path"}, and its options by keyword. */
  record Include(Span span, Token path, Map<String, Token> options) implements Statement {}

  /** {@code scenario name} and the params that it replaces. */
  record Scenario(Span span, Token name, List<Param> settings) implements Statement {
    @Override
    public List<Param> inner() {
      return settings;
    }
  }

  /** Text that made no statement. It may have been meant to declare any of its words. */
  record Broken(Span span, List<String> words) implements Statement {}
}
