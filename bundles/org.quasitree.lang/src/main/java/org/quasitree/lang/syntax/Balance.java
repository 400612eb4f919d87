package org.quasitree.lang.syntax;

import org.eclipse.jdt.annotation.Nullable;

/**
 * What follows a node's name. An exact amount is both {@code least} and {@code most}; {@code <= v}
 * has no least, {@code >= v} has no most, and {@code free} has neither.
 *
 * @param keyword {@code supply}, {@code demand} or {@code free}
 */
public record Balance(Span span, Token keyword, @Nullable Expr least, @Nullable Expr most) {
  /** Returns whether the amounts leave the node. */
  public boolean isSupply() {
    return keyword.is("supply");
  }

  /** Returns whether one amount was given, and not a range. */
  public boolean isExact() {
    return least != null && least == most;
  }
}
