package org.quasitree.lang.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.quasitree.lang.syntax.Expr;
import org.quasitree.lang.syntax.Parser;

/** The names in force at a statement: the params declared so far, and the loops' variables. */
final class Environment implements Scope {
  private final Params params;
  private final List<String> variables = new ArrayList<>();
  private final long[] turns = new long[Parser.MAX_NESTING];
  private int visible;

  Environment(Params params) {
    this.params = params;
  }

  @Override
  public Value valueOf(Expr.Reference reference) throws Failure {
    int level = variables.lastIndexOf(reference.name());
    return level >= 0
        ? new Value.Scalar(turns[level])
        : params.valueOf(reference, visible, variables);
  }

  /** Notes that a param's declaration has been passed. */
  void pass(String param) {
    visible = Math.max(visible, params.numberOf(param) + 1);
  }

  boolean hasParam(String name) {
    int number = params.numberOf(name);
    return number >= 0 && number < visible;
  }

  boolean hasVariable(String name) {
    return variables.contains(name);
  }

  boolean isInLoop() {
    return !variables.isEmpty();
  }

  void enter(String variable) {
    variables.add(variable);
  }

  void turn(long value) {
    turns[variables.size() - 1] = value;
  }

  void leave() {
    variables.remove(variables.size() - 1);
  }

  /** Returns the end of a message that says which turn it is about, or nothing outside loops. */
  String describeTurn() {
    StringJoiner text = new StringJoiner(", ", " (when ", ")").setEmptyValue("");
    for (int level = 0; level < variables.size(); level++) {
      text.add(variables.get(level) + " = " + turns[level]);
    }
    return text.toString();
  }
}
