package org.quasitree.lang;

/** A replacement for a param, given from outside the model, cannot be used. */
public final class SettingException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Makes the exception, whose message is fit to show to the user. */
  public SettingException(String param, String cause) {
    super("cannot set " + param + ": " + cause);
  }
}
