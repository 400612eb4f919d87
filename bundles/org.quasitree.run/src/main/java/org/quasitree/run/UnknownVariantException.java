package org.quasitree.run;

/** A {@link Variant} does not fit its model. The fault lies in the request, not in the files. */
public final class UnknownVariantException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnknownVariantException(String message) {
    super(message);
  }
}
