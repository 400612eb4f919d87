package org.quasitree.lang.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.lang.syntax.Token.Kind;

/**
 * Parses the statements that have no block, after their keyword. Once a statement's names are read
 * it survives any later error, so that what it declares is not also reported as missing.
 */
final class LineParser {
  private final Tokens tokens;
  private final ExprParser exprs;
  private final Recovery recovery;

  LineParser(Tokens tokens, ExprParser exprs, Recovery recovery) {
    this.tokens = tokens;
    this.exprs = exprs;
    this.recovery = recovery;
  }

  Token word(String what) throws Unexpected {
    if (tokens.at("inf")) {
      throw new Unexpected(tokens.peek().span(), "inf is reserved, and cannot be " + what);
    }
    if (tokens.peek().kind() != Kind.WORD) {
      throw tokens.expected(what);
    }
    return tokens.take();
  }

  /** Parses a param, or else a scenario's setting, which another may follow on its line. */
  Statement.Param param(Span start, boolean setting) throws Unexpected {
    Token name = word("a param's name");
    Expr value;
    try {
      tokens.expect("=");
      value = exprs.expr();
      if (!setting || tokens.peek().kind() != Kind.WORD) {
        recovery.expectEnd(List.of());
      }
    } catch (Unexpected e) {
      recovery.skipStatement(e);
      value = new Expr.Missing(e.error.span());
    }
    return new Statement.Param(tokens.since(start), name, value);
  }

  Statement node(Span start) throws Unexpected {
    Name name = exprs.name("a node's name");
    Balance balance = null;
    try {
      balance = balance();
      recovery.expectEnd(balance == null ? Spelling.BALANCES : List.of());
    } catch (Unexpected e) {
      recovery.skipStatement(e);
      balance = null;
    }
    return new Statement.Node(tokens.since(start), name, balance);
  }

  private @Nullable Balance balance() throws Unexpected {
    Token keyword = tokens.peek();
    if (tokens.accept("free")) {
      return new Balance(keyword.span(), keyword, null, null);
    }
    if (!tokens.accept("supply") && !tokens.accept("demand")) {
      return null;
    }
    Expr least = null;
    Expr most = null;
    if (tokens.accept("<=")) {
      most = exprs.expr();
    } else if (tokens.accept(">=")) {
      least = exprs.expr();
    } else {
      least = exprs.expr();
      most = tokens.accept("..") ? exprs.expr() : least;
    }
    return new Balance(tokens.since(keyword.span()), keyword, least, most);
  }

  Statement arc(Span start) throws Unexpected {
    Name name = null;
    Name tail = end();
    if (tail != null && tokens.accept(":")) {
      name = tail;
      tail = end();
    }
    tokens.expect("->");
    Name head = end();
    Map<String, Expr> attributes = new LinkedHashMap<>();
    try {
      while (atAnyOf(Spelling.ATTRIBUTES)) {
        Token keyword = tokens.take();
        putOnce(attributes, keyword, exprs.expr());
      }
      recovery.expectEnd(Spelling.ATTRIBUTES);
    } catch (Unexpected e) {
      recovery.skipStatement(e);
      attributes.clear();
    }
    return new Statement.Arc(tokens.since(start), name, tail, head, attributes);
  }

  private @Nullable Name end() throws Unexpected {
    return tokens.accept("*") ? null : exprs.name("a node's name or *");
  }

  Statement include(Span start) throws Unexpected {
    Token path = string("a file's name in double quotes");
    Map<String, Token> options = new LinkedHashMap<>();
    try {
      while (atAnyOf(Spelling.INCLUDE_OPTIONS)) {
        Token keyword = tokens.take();
        putOnce(options, keyword, option(keyword));
      }
      recovery.expectEnd(Spelling.INCLUDE_OPTIONS);
    } catch (Unexpected e) {
      recovery.skipStatement(e);
    }
    return new Statement.Include(tokens.since(start), path, options);
  }

  private Token option(Token keyword) throws Unexpected {
    if (keyword.is("encoding")) {
      return string("an encoding's name in double quotes");
    }
    if (keyword.is("as")) {
      return tokens.peek().kind() == Kind.WORD ? tokens.take() : string("an importer's name");
    }
    if (!tokens.at("point") && !tokens.at("comma")) {
      throw tokens.expected("point or comma");
    }
    return tokens.take();
  }

  private Token string(String what) throws Unexpected {
    if (tokens.peek().kind() != Kind.STRING) {
      throw tokens.expected(what);
    }
    return tokens.take();
  }

  private boolean atAnyOf(List<String> keywords) {
    return tokens.peek().kind() == Kind.WORD && keywords.contains(tokens.peek().text());
  }

  private <T> void putOnce(Map<String, T> values, Token keyword, T value) {
    if (values.containsKey(keyword.text())) {
      recovery.report(keyword.span(), keyword.text() + " is given twice");
    } else {
      values.put(keyword.text(), value);
    }
  }
}
