package org.quasitree.lang.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.lang.syntax.Symbol.Kind;

/**
 * A place that names a symbol.
 *
 * @param span the word or string, without the indexes that follow it
 * @param suffix the indexes inside a string, such as the {@code [3]} of {@code "Lake[3]"}
 */
public record Occurrence(Symbol symbol, Span span, boolean declares, String suffix) {
  /** Returns all the occurrences in some statements. */
  public static List<Occurrence> in(List<Statement> statements) {
    Collector collector = new Collector();
    statements.forEach(collector::statement);
    return collector.found;
  }

  /** Returns the text that stands here once the symbol has another name. */
  public String renamed(String name) {
    if (!symbol.kind().allowsAnyName()) {
      return name;
    }
    boolean bare = suffix.isEmpty() && (Spelling.isWord(name) || Spelling.isDigits(name));
    return bare ? name : Spelling.quote(name + suffix);
  }

  private static final class Collector {
    private final List<Occurrence> found = new ArrayList<>();
    private final Deque<Symbol> variables = new ArrayDeque<>();

    void statement(Statement statement) {
      if (statement instanceof Statement.Param param) {
        param(param, true);
      } else if (statement instanceof Statement.Node node) {
        node(node);
      } else if (statement instanceof Statement.Arc arc) {
        name(Kind.ARC, arc.name(), true);
        name(Kind.NODE, arc.tail(), false);
        name(Kind.NODE, arc.head(), false);
        arc.attributes().values().forEach(this::expr);
      } else if (statement instanceof Statement.Loop loop) {
        loop(loop);
      } else if (statement instanceof Statement.Scenario scenario) {
        add(new Symbol(Kind.SCENARIO, scenario.name().text(), 0), scenario.name().span(), true);
        scenario.settings().forEach(setting -> param(setting, false));
      }
    }

    private void param(Statement.Param param, boolean declares) {
      add(new Symbol(Kind.PARAM, param.name().text(), 0), param.name().span(), declares);
      expr(param.value());
    }

    private void node(Statement.Node node) {
      name(Kind.NODE, node.name(), true);
      Balance balance = node.balance();
      if (balance != null) {
        expr(balance.least());
        expr(balance.isExact() ? null : balance.most());
      }
    }

    private void loop(Statement.Loop loop) {
      Symbol variable = new Symbol(Kind.VARIABLE, loop.variable().text(), loop.span().line());
      add(variable, loop.variable().span(), true);
      expr(loop.first());
      expr(loop.last());
      variables.push(variable);
      loop.body().forEach(this::statement);
      variables.pop();
    }

    private void name(Kind kind, @Nullable Name name, boolean declares) {
      if (name != null) {
        String stem = name.stem();
        String suffix = name.word().text().substring(stem.length());
        found.add(new Occurrence(new Symbol(kind, stem, 0), name.word().span(), declares, suffix));
        name.indexes().forEach(this::expr);
      }
    }

    private void expr(@Nullable Expr expr) {
      if (expr != null) {
        expr.forEachReference(reference -> add(meaning(reference.name()), reference.span(), false));
      }
    }

    private Symbol meaning(String name) {
      for (Symbol variable : variables) {
        if (variable.name().equals(name)) {
          return variable;
        }
      }
      return new Symbol(Kind.PARAM, name, 0);
    }

    private void add(Symbol symbol, Span span, boolean declares) {
      found.add(new Occurrence(symbol, span, declares, ""));
    }
  }
}
