package org.quasitree.run.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import org.quasitree.run.RunMonitor;

/** Streams rows of text as UTF-8, a block at a time, and reports to a monitor between blocks. */
final class TextOutput implements Closeable {
  private static final int BLOCK = 1 << 16;

  private final StringBuilder text = new StringBuilder();
  private final OutputStream out;
  private final RunMonitor monitor;
  private long characters;

  TextOutput(OutputStream out, RunMonitor monitor) {
    this.out = out;
    this.monitor = monitor;
  }

  /** Returns the text that is still to be written, to which the next row is appended. */
  StringBuilder pending() {
    return text;
  }

  /** Marks a place at which the text may be cut into blocks. */
  void endRow() throws IOException {
    if (text.length() >= BLOCK) {
      if (monitor.isCancelled()) {
        throw new CancellationException();
      }
      characters += text.length();
      monitor.progress("writing results: " + characters / 1_000_000 + " MB");
      flush();
    }
  }

  void flush() throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }

  @Override
  public void close() throws IOException {
    try (out) {
      flush();
    }
  }
}
