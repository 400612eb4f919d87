package org.quasitree.io.read;

import org.quasitree.io.Location;
import org.quasitree.io.text.Names;

/**
 * A problem in a file.
 *
 * @param severity whether it keeps the model from being solved
 * @param location where it is
 * @param message one line that names the cause; control characters from the file are spelt out
 */
public record Diagnostic(Severity severity, Location location, String message) {
  private static final int LONGEST_MESSAGE = 1000;

  /** Makes the diagnostic, with a message that is safe to print on a terminal. */
  public Diagnostic {
    message = printable(Names.shorten(message, LONGEST_MESSAGE));
  }

  /** Returns an error. */
  public static Diagnostic error(Location location, String message) {
    return new Diagnostic(Severity.ERROR, location, message);
  }

  /** Returns a warning. */
  public static Diagnostic warning(Location location, String message) {
    return new Diagnostic(Severity.WARNING, location, message);
  }

  /** Returns {@code file:line:column: error: message}. */
  @Override
  public String toString() {
    return printable(location.toString()) + ": " + severity.word() + ": " + message;
  }

  private static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (char c : text.toCharArray()) {
      if (Character.isISOControl(c)) {
        shown.append(c == '\n' ? "\\n" : c == '\t' ? "\\t" : "\\x%02x".formatted((int) c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }
}
