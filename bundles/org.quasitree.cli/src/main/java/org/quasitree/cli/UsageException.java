package org.quasitree.cli;

/** The arguments ask for something that cannot be. */
final class UsageException extends Exception {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }
}
