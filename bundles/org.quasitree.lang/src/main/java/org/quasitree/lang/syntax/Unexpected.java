package org.quasitree.lang.syntax;

/** Abandons the statement that is being parsed. */
final class Unexpected extends Exception {
  private static final long serialVersionUID = 1L;

  final transient SyntaxError error;

  Unexpected(Span span, String message) {
    super(message, null, false, false);
    error = new SyntaxError(span, message);
  }
}
