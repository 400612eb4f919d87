package org.quasitree.lang.eval;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.read.Diagnostics;
import org.quasitree.io.text.Decimals;
import org.quasitree.lang.files.Script;
import org.quasitree.lang.syntax.Balance;
import org.quasitree.lang.syntax.Expr;
import org.quasitree.lang.syntax.Hints;
import org.quasitree.lang.syntax.Name;
import org.quasitree.lang.syntax.Span;
import org.quasitree.lang.syntax.Statement;
import org.quasitree.model.ArcBuilder;
import org.quasitree.model.InvalidModelException;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.model.Origin;

/** Adds what node and arc statements say to the network. */
final class Assembly {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final NetworkBuilder builder;
  private final Calculator calculator;
  private final ForwardEnds forwardEnds = new ForwardEnds();
  private final BitSet declared = new BitSet();

  /** The lines that declare, without a range, a node that a data file had mentioned before. */
  private final Map<Integer, Origin> redeclared = new HashMap<>();

  Assembly(NetworkBuilder builder, Calculator calculator) {
    this.builder = builder;
    this.calculator = calculator;
  }

  void node(Script script, Statement.Node statement) throws Failure {
    String name = calculator.name(statement.name());
    int known = builder.nodeCount();
    try {
      int node = builder.at(script.source(), statement.span().line()).node(name);
      if (declared.get(node)) {
        Origin first = redeclared.getOrDefault(node, builder.nodeOrigin(node));
        throw new Failure(
            statement.name().span(), Hints.declaredTwice("node", name, first.toString()));
      }
      declared.set(node);
      Balance balance = statement.balance();
      if (balance != null) {
        state(node, balance);
      } else if (node < known) {
        redeclared.put(node, new Origin(script.source(), statement.span().line()));
      }
    } catch (InvalidModelException e) {
      throw new Failure(statement.span(), String.valueOf(e.getMessage()));
    }
  }

  void arc(Script script, Statement.Arc statement) throws Failure {
    String tailName = nameOf(statement.tail());
    String headName = nameOf(statement.head());
    int tail = tailName == null ? Network.OUTSIDE : builder.findNode(tailName);
    int head = headName == null ? Network.OUTSIDE : builder.findNode(headName);
    int number = builder.arcCount();
    postpone(number, false, tail, tailName, script, statement.tail());
    postpone(number, true, head, headName, script, statement.head());
    ArcBuilder arc = builder.at(script.source(), statement.span().line()).arc(tail, head);
    String name = nameOf(statement.name());
    if (name != null) {
      arc.name(name);
    }
    for (Map.Entry<String, Expr> attribute : statement.attributes().entrySet()) {
      set(arc, attribute.getKey(), calculator.number(attribute.getValue()));
    }
    try {
      arc.add();
    } catch (InvalidModelException e) {
      String message = String.valueOf(e.getMessage());
      throw new Failure(blame(statement, message), message);
    }
  }

  /** Reports the nodes that were never declared, but for the excused ones. */
  void check(Predicate<String> excused, Diagnostics diagnostics) {
    forwardEnds.check(builder, excused, diagnostics);
  }

  /** Returns the network of a model that has no errors. */
  Network finish(Runnable poll) {
    redeclared.forEach(
        (node, origin) -> {
          if (!builder.hasRange(node)) {
            builder.at(origin.source(), origin.line()).range(node, 0, 0);
          }
        });
    return forwardEnds.isEmpty() ? builder.build() : forwardEnds.join(builder.build(), poll);
  }

  private void state(int node, Balance balance) throws Failure {
    Expr leastExpr = balance.least();
    Expr mostExpr = balance.most();
    if (leastExpr == null && mostExpr == null) {
      builder.free(node);
      return;
    }
    double least = leastExpr == null ? 0 : calculator.number(leastExpr);
    double most = mostExpr == null ? INFINITY : calculator.number(mostExpr);
    try {
      if (balance.isSupply()) {
        builder.range(node, -most, -least);
      } else {
        builder.range(node, least, most);
      }
    } catch (InvalidModelException e) {
      if (builder.hasRange(node)) {
        throw e;
      }
      String amounts = " from " + Decimals.format(least) + " to " + Decimals.format(most);
      String keyword = balance.keyword().text();
      throw new Failure(
          balance.span(),
          balance.isExact()
              ? "an exact " + keyword + " must be finite; for no limit, write " + keyword + " >= 0"
              : "no " + keyword + " lies in the range" + amounts);
    }
  }

  private void postpone(
      int arc, boolean head, int node, @Nullable String name, Script script, @Nullable Name end) {
    if (node < 0 && name != null && end != null) {
      forwardEnds.add(arc, head, name, script, end.span());
    }
  }

  private @Nullable String nameOf(@Nullable Name name) throws Failure {
    return name == null ? null : calculator.name(name);
  }

  private static void set(ArcBuilder arc, String attribute, double value) {
    switch (attribute) {
      case "cost" -> arc.cost(value);
      case "gain" -> arc.gain(value);
      case "draw" -> arc.draw(value);
      case "min" -> arc.min(value);
      default -> arc.max(value);
    }
  }

  /** The builder's message starts with what it refuses: an attribute, or the arc's name. */
  private static Span blame(Statement.Arc statement, String message) {
    String subject = message.split(" ", 2)[0];
    Expr value = statement.attributes().get(subject);
    Name name = statement.name();
    if (value != null) {
      return value.span();
    }
    return name != null && subject.equals("arc") ? name.span() : statement.span();
  }
}
