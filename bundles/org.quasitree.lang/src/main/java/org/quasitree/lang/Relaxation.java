package org.quasitree.lang;

import java.io.BufferedReader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.text.Decimals;
import org.quasitree.lang.syntax.Balance;
import org.quasitree.lang.syntax.Expr;
import org.quasitree.lang.syntax.Parser;
import org.quasitree.lang.syntax.Span;
import org.quasitree.lang.syntax.Statement;
import org.quasitree.lang.syntax.TextIndex;

/**
 * Eases one limit in a model's text. The edit only ever allows more: an exact amount becomes a
 * range, and an expression keeps its params and has the amount added. So it is sound in every turn
 * of a loop and in every scenario, all of which it eases alike.
 */
public final class Relaxation {
  /** A limit of a statement. A node's two are those of its balance, where a supply is negative. */
  public enum Side {
    /** The node's least balance goes down: less demand, or more supply. */
    NODE_LOW,
    /** The node's greatest balance goes up: more demand, or less supply. */
    NODE_HIGH,
    /** The arc's min goes down. */
    MIN,
    /** The arc's max goes up. */
    MAX
  }

  /** The last digits of a computed amount are noise, and must not round a 5 up to 5.00001. */
  private static final MathContext SIGNIFICANT = new MathContext(13);

  private static final MathContext SHOWN = new MathContext(6, RoundingMode.UP);

  private final TextIndex text;
  private final BigDecimal amount;

  private Relaxation(String text, double amount) {
    this.text = new TextIndex(text);
    this.amount = BigDecimal.valueOf(amount).round(SIGNIFICANT).round(SHOWN);
  }

  /**
   * Returns the edit that eases a limit by a positive amount, rounded up to six digits. There is
   * none if the line does not start a correct statement that has this limit.
   */
  public static Optional<Edit> edit(String text, int line, Side side, double amount) {
    if (!(amount > 0) || Double.isInfinite(amount)) {
      return Optional.empty();
    }
    Statement statement = statementAt(text, line);
    Relaxation relaxation = new Relaxation(text, amount);
    boolean ofArc = side == Side.MIN || side == Side.MAX;
    if (statement instanceof Statement.Arc arc && ofArc) {
      return relaxation.arc(arc, side);
    }
    if (statement instanceof Statement.Node node && !ofArc) {
      return relaxation.node(node, side);
    }
    return Optional.empty();
  }

  private Optional<Edit> arc(Statement.Arc arc, Side side) {
    Expr limit = arc.attributes().get(side == Side.MIN ? "min" : "max");
    if (limit != null) {
      return replace(limit.span(), moved(limit, side == Side.MAX));
    }
    return side == Side.MIN ? append(arc, "  min " + moved(null, false)) : Optional.empty();
  }

  private Optional<Edit> node(Statement.Node node, Side side) {
    Balance balance = node.balance();
    if (balance == null) {
      return append(node, (side == Side.NODE_LOW ? " supply <= " : " demand <= ") + show(amount));
    }
    Expr least = balance.least();
    Expr most = balance.most();
    boolean more = balance.isSupply() == (side == Side.NODE_LOW);
    if (most == null && (more || least == null)) {
      return Optional.empty();
    }
    Expr limit = more ? most : least;
    if (limit != null && !balance.isExact()) {
      return replace(limit.span(), moved(limit, more));
    }
    String lower = more ? source(least) : moved(least, false);
    String upper = more ? moved(most, true) : source(most);
    String dots = (lower + upper).contains(" ") ? " .. " : "..";
    return replace(balance.span(), balance.keyword().text() + " " + lower + dots + upper);
  }

  /** Returns the text of a limit that is moved by the amount. A limit not written is 0. */
  private String moved(@Nullable Expr limit, boolean up) {
    BigDecimal change = up ? amount : amount.negate();
    if (limit == null) {
      return show(change);
    }
    BigDecimal number = constant(limit);
    if (number != null) {
      return show(number.add(change));
    }
    if (limit instanceof Expr.Chain sum && sum.operators().matches("[-+]+")) {
      // Easing a limit twice adjusts the term that was added the first time.
      int last = sum.parts().size() - 1;
      BigDecimal term = constant(sum.parts().get(last));
      if (term != null) {
        String rest = text.get(sum.span().to(sum.parts().get(last - 1).span()));
        return plus(rest, change.add(sum.operators().endsWith("+") ? term : term.negate()));
      }
    }
    return plus(source(limit), change);
  }

  private static String plus(String expression, BigDecimal term) {
    return term.signum() == 0
        ? expression
        : expression + (term.signum() > 0 ? " + " : " - ") + show(term.abs());
  }

  private static @Nullable BigDecimal constant(Expr expr) {
    if (expr instanceof Expr.Signed signed) {
      BigDecimal operand = constant(signed.operand());
      return operand == null || signed.sign() > 0 ? operand : operand.negate();
    }
    return expr instanceof Expr.Literal literal && Double.isFinite(literal.value())
        ? BigDecimal.valueOf(literal.value())
        : null;
  }

  private static String show(BigDecimal number) {
    return Decimals.format(number.doubleValue());
  }

  private String source(@Nullable Expr expr) {
    return expr == null ? "0" : text.get(expr.span());
  }

  private Optional<Edit> replace(Span span, String replacement) {
    return Optional.of(new Edit(text.start(span), text.end(span) - text.start(span), replacement));
  }

  private Optional<Edit> append(Statement statement, String addition) {
    return Optional.of(new Edit(text.end(statement.span()), 0, addition));
  }

  private static @Nullable Statement statementAt(String text, int line) {
    boolean[] broken = {false};
    Parser parser =
        new Parser(
            new BufferedReader(new StringReader(text)),
            error -> broken[0] |= error.span().line() == line);
    Statement next = parser.next();
    while (next != null && next.span().endLine() < line) {
      next = parser.next();
    }
    while (next instanceof Statement.Loop loop) {
      next = firstReaching(loop, line);
    }
    return next != null && next.span().line() == line && !broken[0] ? next : null;
  }

  private static @Nullable Statement firstReaching(Statement.Loop loop, int line) {
    for (Statement inner : loop.body()) {
      if (inner.span().endLine() >= line) {
        return inner;
      }
    }
    return null;
  }
}
