package org.quasitree.run.results;

import java.io.IOException;
import org.quasitree.io.text.Decimals;

/**
 * Streams JSON laid out for reading and for diffs: the outer two levels have an entry on each line,
 * and whatever lies deeper stays on its entry's line.
 */
final class JsonText {
  private static final int LEVELS_IN_LINES = 2;

  private final TextOutput out;
  private final StringBuilder text;
  private int depth;
  private boolean first = true;

  JsonText(TextOutput out) {
    this.out = out;
    text = out.pending();
  }

  /** Begins an object or an array. */
  JsonText open(char bracket) {
    text.append(bracket);
    depth++;
    first = true;
    return this;
  }

  void close(char bracket) {
    depth--;
    if (!first && depth < LEVELS_IN_LINES) {
      newLine();
    }
    text.append(bracket);
    if (depth == 0) {
      text.append('\n');
    }
    first = false;
  }

  /** Begins the next element of an array. */
  JsonText next() throws IOException {
    if (depth <= LEVELS_IN_LINES) {
      text.append(first ? "" : ",");
      newLine();
      out.endRow();
    } else if (!first) {
      text.append(", ");
    }
    first = false;
    return this;
  }

  /** Begins the next member of an object. */
  JsonText key(String name) throws IOException {
    next().string(name);
    text.append(": ");
    return this;
  }

  void string(String value) {
    text.append('"');
    int written = 0;
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        text.append(value, written, i).append('\\');
        text.append(c < ' ' ? "u00" + Integer.toHexString(0x100 | c).substring(1) : c);
        written = i + 1;
      }
    }
    text.append(written == 0 ? value : value.substring(written)).append('"');
  }

  /** Writes a number with every digit; JSON has no infinity, so that becomes a string. */
  void number(double value) {
    if (Double.isFinite(value)) {
      text.append(Decimals.format(value));
    } else {
      string(Decimals.format(value));
    }
  }

  void literal(String value) {
    text.append(value);
  }

  private void newLine() {
    text.append(depth == 0 ? "\n" : depth == 1 ? "\n  " : "\n    ");
  }
}
