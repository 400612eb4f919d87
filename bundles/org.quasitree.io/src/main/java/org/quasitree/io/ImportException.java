package org.quasitree.io;

import java.io.IOException;

/** A fault in a file, with its place and a message for the person who wrote the file. */
public final class ImportException extends IOException {
  private static final long serialVersionUID = 1L;

  private final transient Location location;

  /** Makes the exception. The message starts in lower case and does not repeat the place. */
  public ImportException(Location location, String message) {
    super(message);
    this.location = location;
  }

  /** Returns where the fault is. */
  public Location location() {
    return location;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** The fault is in the file, not the code, and a bad file may raise millions of these. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
