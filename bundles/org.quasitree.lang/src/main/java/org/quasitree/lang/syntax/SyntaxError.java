package org.quasitree.lang.syntax;

/** A place where the text breaks the grammar. */
public record SyntaxError(Span span, String message) {}
