package org.quasitree.model;

/**
 * Refuses a value or a name that no network may hold. The message is written for the model's
 * author. The builder that throws it is unchanged, so a reader can report it and go on.
 */
public final class InvalidModelException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  InvalidModelException(String message) {
    super(message);
  }
}
