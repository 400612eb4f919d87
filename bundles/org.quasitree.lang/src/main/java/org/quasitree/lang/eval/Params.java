package org.quasitree.lang.eval;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.read.Diagnostics;
import org.quasitree.io.text.NearestName;
import org.quasitree.lang.SettingException;
import org.quasitree.lang.files.Declarations;
import org.quasitree.lang.files.Script;
import org.quasitree.lang.syntax.Expr;
import org.quasitree.lang.syntax.Hints;
import org.quasitree.lang.syntax.Statement;

/** The value of every param in one scenario. A param whose expression failed has none. */
final class Params {
  private final Declarations declarations;
  private final Diagnostics diagnostics;
  private final List<String> names;
  private final List<Definition> definitions = new ArrayList<>();
  private final BitSet replaced = new BitSet();
  private final @Nullable Value[] values;

  Params(
      Declarations declarations,
      String scenario,
      Map<String, Expr> settings,
      Diagnostics diagnostics) {
    this.declarations = declarations;
    this.diagnostics = diagnostics;
    names = List.copyOf(declarations.params().keySet());
    values = new @Nullable Value[names.size()];
    for (Declarations.Param param : declarations.params().values()) {
      definitions.add(new Definition(param.script(), param.statement().value(), param.number()));
    }
    Declarations.Scenario chosen = declarations.scenarios().get(scenario);
    if (chosen != null) {
      for (Statement.Param setting : chosen.statement().settings()) {
        replace(
            setting.name().text(),
            new Definition(chosen.script(), setting.value(), chosen.paramsBefore()));
      }
    }
    settings.forEach((name, value) -> replace(name, new Definition(null, value, names.size())));
    workOut();
  }

  /** Returns a param's number, or -1. */
  int numberOf(String name) {
    Declarations.Param param = declarations.params().get(name);
    return param == null ? -1 : param.number();
  }

  /**
   * Returns a param's value at a place that comes after {@code visible} params, and where some loop
   * variables could have been meant too.
   */
  Value valueOf(Expr.Reference reference, int visible, List<String> variables) throws Failure {
    String name = reference.name();
    Declarations.Param param = declarations.params().get(name);
    if (param == null) {
      throw undeclared(reference, visible, variables);
    }
    if (param.number() >= visible) {
      String place = param.script().source() + ":" + param.statement().span().line();
      throw new Failure(
          reference.span(), "param " + name + " is used before its declaration at " + place);
    }
    Value value = values[param.number()];
    if (value == null) {
      throw Failure.silent(reference.span());
    }
    return value;
  }

  private Failure undeclared(Expr.Reference reference, int visible, List<String> variables) {
    String name = reference.name();
    if (declarations.mayDeclare(name)) {
      return Failure.silent(reference.span());
    }
    List<String> known = new ArrayList<>(variables);
    if (Suggestions.areShown(diagnostics)) {
      known.addAll(names.subList(0, visible));
    }
    return new Failure(
        reference.span(), Hints.undeclared("param", name, NearestName.among(name, known)));
  }

  private void replace(String name, Definition definition) {
    int param = numberOf(name);
    if (param >= 0) {
      definitions.set(param, definition);
      replaced.set(param);
    }
  }

  private void workOut() {
    if (replaced.isEmpty()) {
      for (int param = 0; param < values.length; param++) {
        int visible = param;
        workOut(param, reference -> valueOf(reference, visible, List.of()));
      }
      return;
    }
    List<int[]> uses = new ArrayList<>();
    for (Definition definition : definitions) {
      uses.add(
          definition.references().stream()
              .mapToInt(this::numberOf)
              .filter(used -> used >= 0 && used < definition.visible())
              .toArray());
    }
    Dependencies dependencies = new Dependencies(uses, replaced);
    Params written =
        dependencies.hasCuts()
            ? new Params(declarations, Declarations.BASE, Map.of(), diagnostics)
            : this;
    for (int param : dependencies.order()) {
      int visible = definitions.get(param).visible();
      workOut(
          param,
          reference ->
              (dependencies.isCut(param, numberOf(reference.name())) ? written : this)
                  .valueOf(reference, visible, List.of()));
    }
  }

  private void workOut(int param, Scope scope) {
    Definition definition = definitions.get(param);
    try {
      values[param] = new Calculator(scope).value(definition.value());
    } catch (Failure e) {
      if (e.isSilent()) {
        return;
      }
      Script script = definition.script();
      if (script == null) {
        throw new SettingException(names.get(param), e.text());
      }
      diagnostics.error(script.at(e.span), e.text());
    }
  }
}
