package org.quasitree.run;

/** The message for a model that does not fit the heap. */
public final class OutOfMemory {
  private static final long MEGABYTE = 1 << 20;

  private OutOfMemory() {}

  /** Returns a message that says how much memory there is, and how to give more. */
  public static String message() {
    long megabytes = Runtime.getRuntime().maxMemory() / MEGABYTE;
    long gigabytes = Math.max(2, (2 * megabytes + 1023) / 1024);
    return "out of memory: the model needs more than the "
        + megabytes
        + " MB that Java may use; give it more with -Xmx, as in QUASITREE_OPTS=-Xmx"
        + gigabytes
        + "g";
  }
}
