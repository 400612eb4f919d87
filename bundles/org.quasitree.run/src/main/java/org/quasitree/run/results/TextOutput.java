package org.quasitree.run.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.quasitree.io.text.Decimals;
import org.quasitree.io.text.PlainDigits;
import org.quasitree.run.RunMonitor;

/** Streams rows of text as UTF-8, a block at a time, and reports to a monitor between blocks. */
final class TextOutput implements Closeable {
  private static final int BLOCK = 1 << 16;

  private final OutputStream out;
  private final RunMonitor monitor;
  private byte[] pending = new byte[2 * BLOCK];
  private int size;
  private long written;

  TextOutput(OutputStream out, RunMonitor monitor) {
    this.out = out;
    this.monitor = monitor;
  }

  TextOutput append(char ascii) {
    reserve(1);
    pending[size++] = (byte) ascii;
    return this;
  }

  TextOutput append(String text) {
    return append(text.getBytes(StandardCharsets.UTF_8));
  }

  TextOutput append(byte[] utf8) {
    reserve(utf8.length);
    System.arraycopy(utf8, 0, pending, size, utf8.length);
    size += utf8.length;
    return this;
  }

  /** Writes a number as {@link Decimals#format} does. */
  void number(double value) {
    if (PlainDigits.fits(value)) {
      reserve(PlainDigits.LONGEST);
      size = PlainDigits.write(value, pending, size);
    } else {
      append(Decimals.format(value));
    }
  }

  private void reserve(int more) {
    if (more > pending.length - size) {
      pending = Arrays.copyOf(pending, size + more + BLOCK);
    }
  }

  /** Marks a place at which the text may be cut into blocks. */
  void endRow() throws IOException {
    if (size >= BLOCK) {
      if (monitor.isCancelled()) {
        throw new CancellationException();
      }
      written += size;
      monitor.progress("writing results: " + written / 1_000_000 + " MB");
      flush();
    }
  }

  void flush() throws IOException {
    out.write(pending, 0, size);
    size = 0;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      flush();
    }
  }
}
