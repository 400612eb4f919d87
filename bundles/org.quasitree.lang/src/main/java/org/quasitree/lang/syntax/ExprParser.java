package org.quasitree.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.quasitree.io.text.Decimals;
import org.quasitree.lang.syntax.Token.Kind;

/** Parses expressions and names by recursive descent. */
final class ExprParser {
  private final Tokens tokens;
  private int depth;

  ExprParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Expr expr() throws Unexpected {
    return chain("+", "-");
  }

  Name name(String what) throws Unexpected {
    Token word = tokens.peek();
    if (!word.isName()) {
      boolean quotable = word.kind() == Kind.WORD || word.kind() == Kind.NUMBER;
      throw tokens.expected(what, quotable ? "; as a name, it goes in double quotes" : "");
    }
    if (word.text().isEmpty()) {
      throw new Unexpected(word.span(), "a name cannot be empty");
    }
    tokens.take();
    List<Expr> indexes = tokens.at("[") ? bracketed() : List.of();
    return new Name(tokens.since(word.span()), word, indexes);
  }

  private Expr chain(String operator, String inverse) throws Unexpected {
    boolean sum = operator.equals("+");
    Expr first = sum ? chain("*", "/") : signed();
    if (!tokens.at(operator) && !tokens.at(inverse)) {
      return first;
    }
    List<Expr> operands = new ArrayList<>(List.of(first));
    StringBuilder operators = new StringBuilder();
    while (tokens.at(operator) || tokens.at(inverse)) {
      operators.append(tokens.take().text());
      operands.add(sum ? chain("*", "/") : signed());
    }
    return new Expr.Chain(tokens.since(first.span()), operands, operators.toString());
  }

  private Expr signed() throws Unexpected {
    if (!tokens.at("-")) {
      return power();
    }
    Span start = tokens.peek().span();
    int sign = 1;
    while (tokens.accept("-")) {
      sign = -sign;
    }
    Expr operand = power();
    return new Expr.Signed(tokens.since(start), sign, operand);
  }

  private Expr power() throws Unexpected {
    Expr base = item();
    if (!tokens.at("^")) {
      return base;
    }
    descend();
    try {
      Expr exponent = signed();
      return new Expr.Chain(tokens.since(base.span()), List.of(base, exponent), "^");
    } finally {
      depth--;
    }
  }

  private Expr item() throws Unexpected {
    Expr list = primary();
    if (!tokens.at("[")) {
      return list;
    }
    List<Expr> parts = new ArrayList<>(List.of(list));
    while (tokens.at("[")) {
      parts.addAll(bracketed());
    }
    return new Expr.Indexed(tokens.since(list.span()), parts);
  }

  private Expr primary() throws Unexpected {
    Token token = tokens.peek();
    if (token.kind() == Kind.NUMBER) {
      double value = Decimals.parse(token.text());
      if (Double.isNaN(value)) {
        throw new Unexpected(token.span(), "this number is too large; for no limit, write inf");
      }
      return new Expr.Literal(tokens.take().span(), value);
    }
    if (token.kind() == Kind.WORD) {
      tokens.take();
      return token.is("inf")
          ? new Expr.Literal(token.span(), Double.POSITIVE_INFINITY)
          : new Expr.Reference(token.span(), token.text());
    }
    if (token.is("[")) {
      List<Expr> items = bracketed();
      return new Expr.ListOf(tokens.since(token.span()), items);
    }
    if (!token.is("(")) {
      throw tokens.expected("a number or a param");
    }
    descend();
    try {
      Expr inner = expr();
      tokens.expect(")");
      return new Expr.Group(tokens.since(token.span()), inner);
    } finally {
      depth--;
    }
  }

  private List<Expr> bracketed() throws Unexpected {
    descend();
    try {
      List<Expr> items = new ArrayList<>(2);
      do {
        items.add(expr());
      } while (tokens.accept(","));
      if (!tokens.accept("]")) {
        throw tokens.expected("',' or ']'");
      }
      return items;
    } finally {
      depth--;
    }
  }

  /** Takes the token that opens a level. */
  private void descend() throws Unexpected {
    if (depth == Parser.MAX_NESTING) {
      throw new Unexpected(tokens.peek().span(), Parser.TOO_DEEP);
    }
    tokens.take();
    depth++;
  }
}
