package org.quasitree.lang.eval;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.lang.files.Script;
import org.quasitree.lang.syntax.Expr;

/**
 * The expression that gives a param its value in one build.
 *
 * @param script the file that holds it, or null if it was given from outside the model
 * @param visible how many params, counted from the first, it may use
 */
record Definition(@Nullable Script script, Expr value, int visible) {
  /** Returns the names that the expression uses. */
  List<String> references() {
    List<String> names = new ArrayList<>();
    value.forEachReference(reference -> names.add(reference.name()));
    return names;
  }
}
