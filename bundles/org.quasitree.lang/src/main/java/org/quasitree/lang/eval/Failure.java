package org.quasitree.lang.eval;

import org.quasitree.lang.syntax.Span;

/** Abandons the statement that is being evaluated. */
final class Failure extends Exception {
  private static final long serialVersionUID = 1L;

  final transient Span span;

  Failure(Span span, String message) {
    super(message, null, false, false);
    this.span = span;
  }

  /** Returns a failure that only follows from an error reported elsewhere. */
  static Failure silent(Span span) {
    return new Failure(span, "");
  }

  boolean isSilent() {
    return text().isEmpty();
  }

  String text() {
    return String.valueOf(getMessage());
  }
}
