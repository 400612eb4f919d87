package org.quasitree.io.read;

/** A fault in an importer's own code, told in one line that names its bundle. */
final class ContributorFault extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int DEEPEST_CAUSE = 20;

  ContributorFault(ImporterEntry entry, String what) {
    super("the importer " + entry.id() + " of bundle " + entry.bundle() + " " + what);
  }

  ContributorFault(ImporterEntry entry, String what, Throwable cause) {
    this(entry, what + ": " + root(cause));
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  private static String root(Throwable thrown) {
    Throwable root = thrown;
    for (int depth = 0; depth < DEEPEST_CAUSE; depth++) {
      Throwable cause = root.getCause();
      root = cause != null ? cause : root;
    }
    String message = root.getMessage();
    return root.getClass().getSimpleName() + (message == null ? "" : ": " + message);
  }
}
