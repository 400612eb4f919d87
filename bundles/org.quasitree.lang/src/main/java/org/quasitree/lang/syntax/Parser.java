package org.quasitree.lang.syntax;

import java.io.BufferedReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.lang.syntax.Token.Kind;

/**
 * Reads a text one top-level statement at a time, so that a long file need never be held whole. It
 * reports each error and goes on with the next statement.
 */
public final class Parser {
  /** How deep loops may nest, and how deep an expression may. */
  public static final int MAX_NESTING = 200;

  static final String TOO_DEEP = "the limit is " + MAX_NESTING + " levels of nesting";

  private final Tokens tokens;
  private final ExprParser exprs;
  private final Recovery recovery;
  private final LineParser lines;
  private int depth;

  /** Starts on a text. A failure to read it surfaces as an {@code UncheckedIOException}. */
  public Parser(BufferedReader text, Consumer<SyntaxError> errors) {
    tokens = new Tokens(text);
    exprs = new ExprParser(tokens);
    recovery = new Recovery(tokens, errors);
    lines = new LineParser(tokens, exprs, recovery);
  }

  /** Returns all the statements of a text. */
  public static List<Statement> parse(String text, Consumer<SyntaxError> errors) {
    Parser parser = new Parser(new BufferedReader(new StringReader(text)), errors);
    List<Statement> statements = new ArrayList<>();
    for (Statement next = parser.next(); next != null; next = parser.next()) {
      statements.add(next);
    }
    return statements;
  }

  /** Parses a text that holds one expression, or reports why it does not. */
  public static Optional<Expr> parseValue(String text, Consumer<SyntaxError> errors) {
    Parser parser = new Parser(new BufferedReader(new StringReader(text)), errors);
    try {
      parser.tokens.take();
      Expr value = parser.exprs.expr();
      parser.recovery.expectEnd(List.of());
      parser.skipBlankLines();
      if (parser.tokens.peek().kind() != Kind.FILE_END) {
        throw parser.tokens.expected("nothing more");
      }
      return Optional.of(value);
    } catch (Unexpected e) {
      errors.accept(e.error);
      return Optional.empty();
    }
  }

  /** Returns the next top-level statement, or null at the end of the text. */
  public @Nullable Statement next() {
    skipBlankLines();
    while (tokens.at("}")) {
      recovery.report(tokens.take().span(), "this '}' closes nothing");
      skipBlankLines();
    }
    return tokens.peek().kind() == Kind.FILE_END ? null : statement();
  }

  /** Like {@link #next}, but may pass over node and arc lines unread, which is much faster. */
  public @Nullable Statement skim() {
    while (tokens.peek().kind() == Kind.LINE_END) {
      tokens.skipNodesAndArcs();
      tokens.take();
    }
    return next();
  }

  private Statement statement() {
    Token keyword = tokens.peek();
    Span start = keyword.span();
    try {
      if (keyword.kind() != Kind.WORD || !Spelling.STATEMENTS.contains(keyword.text())) {
        throw tokens.expected(
            depth > 0 ? "node, arc or for" : "a statement such as node, arc or param",
            recovery.advice(Spelling.STATEMENTS));
      }
      tokens.take();
      if (depth > 0 && !keyword.is("node") && !keyword.is("arc") && !keyword.is("for")) {
        throw new Unexpected(
            start, keyword.text() + " cannot stand in a loop, which holds node, arc and for");
      }
      return switch (keyword.text()) {
        case "arc" -> lines.arc(start);
        case "node" -> lines.node(start);
        case "param" -> lines.param(start, false);
        case "include" -> lines.include(start);
        case "for" -> loop(start);
        case "scenario" -> scenario(start);
        default -> goal(keyword);
      };
    } catch (Unexpected e) {
      List<String> words = recovery.skipStatement(e);
      return new Statement.Broken(tokens.since(start), words);
    }
  }

  private Statement goal(Token keyword) throws Unexpected {
    recovery.expectEnd(List.of());
    return new Statement.Goal(keyword.span(), keyword.is("maximize"));
  }

  private Statement loop(Span start) throws Unexpected {
    if (depth == MAX_NESTING) {
      throw new Unexpected(start, TOO_DEEP);
    }
    Token variable = lines.word("a loop variable");
    Expr first = new Expr.Missing(variable.span());
    Expr last = first;
    boolean opened = true;
    try {
      tokens.expect("in");
      first = exprs.expr();
      tokens.expect("..");
      last = exprs.expr();
      tokens.expect("{");
    } catch (Unexpected e) {
      last = new Expr.Missing(e.error.span());
      opened = recovery.skipToBlock(e);
    }
    Span head = tokens.since(start);
    List<Statement> body = new ArrayList<>();
    depth++;
    for (skipBlankLines(); !tokens.peek().endsStatement(); skipBlankLines()) {
      body.add(statement());
    }
    depth--;
    close(head, opened);
    return new Statement.Loop(tokens.since(start), variable, first, last, body);
  }

  private Statement scenario(Span start) throws Unexpected {
    Token name = lines.word("a scenario's name");
    boolean opened = tokens.accept("{") || recovery.skipToBlock(tokens.expected("'{'"));
    Span head = tokens.since(start);
    List<Statement.Param> settings = new ArrayList<>();
    while (reachSetting()) {
      try {
        settings.add(lines.param(tokens.peek().span(), true));
      } catch (Unexpected e) {
        recovery.skipStatement(e);
      }
    }
    close(head, opened);
    return new Statement.Scenario(tokens.since(start), name, settings);
  }

  /** Moves to a scenario's next line. A statement there shows that its brace was left open. */
  private boolean reachSetting() {
    while (tokens.peek().kind() == Kind.LINE_END) {
      boolean statementFollows = tokens.nextLineStartsStatement();
      tokens.take();
      if (statementFollows) {
        return false;
      }
    }
    return !tokens.peek().endsStatement();
  }

  private void close(Span head, boolean opened) {
    if (tokens.accept("}")) {
      try {
        recovery.expectEnd(List.of());
      } catch (Unexpected e) {
        recovery.skipStatement(e);
      }
    } else if (opened) {
      recovery.report(head, "this '{' is never closed");
    }
  }

  private void skipBlankLines() {
    while (tokens.peek().kind() == Kind.LINE_END) {
      tokens.take();
    }
  }
}
