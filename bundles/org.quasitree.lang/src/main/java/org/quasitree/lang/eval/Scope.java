package org.quasitree.lang.eval;

import org.quasitree.lang.syntax.Expr;

/** Gives the names in an expression their values. */
@FunctionalInterface
interface Scope {
  Value valueOf(Expr.Reference reference) throws Failure;
}
