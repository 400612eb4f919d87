package org.quasitree.run.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.quasitree.io.text.Decimals;

/**
 * Streams JSON laid out for reading and for diffs: the outer two levels have an entry on each line,
 * and whatever lies deeper stays on its entry's line.
 */
final class JsonText {
  private static final int LEVELS_IN_LINES = 2;
  private static final byte[] NAME = utf8("\"name\": ");
  private static final byte[][] NEW_LINES = {utf8("\n"), utf8("\n  "), utf8("\n    ")};

  private final TextOutput out;
  private int depth;
  private boolean first = true;

  JsonText(TextOutput out) {
    this.out = out;
  }

  /** Begins an object or an array. */
  JsonText open(char bracket) {
    out.append(bracket);
    depth++;
    first = true;
    return this;
  }

  void close(char bracket) {
    depth--;
    if (!first && depth < LEVELS_IN_LINES) {
      newLine();
    }
    out.append(bracket);
    if (depth == 0) {
      out.append('\n');
    }
    first = false;
  }

  /** Begins the next element of an array. */
  JsonText next() throws IOException {
    if (depth <= LEVELS_IN_LINES) {
      if (!first) {
        out.append(',');
      }
      newLine();
      out.endRow();
    } else if (!first) {
      out.append(',').append(' ');
    }
    first = false;
    return this;
  }

  /** Begins the next member of an object. */
  JsonText key(String name) throws IOException {
    next().string(name);
    out.append(": ");
    return this;
  }

  /** Begins a member of a row's object, other than its first, with a {@link #label}. */
  JsonText member(byte[] label) {
    out.append(label);
    return this;
  }

  /** Returns a key as {@link #member} takes it, made once for all rows. */
  static byte[] label(String name) {
    return utf8(", \"" + name + "\": ");
  }

  /** Begins an array's next element, an object whose first member is its name. */
  void row(byte[] escapedName) throws IOException {
    next().open('{').member(NAME).string(escapedName);
    first = false;
  }

  void string(String value) {
    string(escaped(value));
  }

  /** Writes a text that is {@link #escaped} already. */
  void string(byte[] escaped) {
    out.append('"').append(escaped).append('"');
  }

  /** Returns what stands between the quotes of a string. */
  static byte[] escaped(String value) {
    byte[] plain = utf8(value);
    for (byte b : plain) {
      if (b >= 0 && needsEscape(b)) {
        return utf8(withEscapes(value));
      }
    }
    return plain;
  }

  private static boolean needsEscape(int c) {
    return c < ' ' || c == '"' || c == '\\';
  }

  private static String withEscapes(String value) {
    StringBuilder text = new StringBuilder();
    for (char c : value.toCharArray()) {
      text.append(needsEscape(c) ? "\\" : "");
      text.append(c < ' ' ? "u00" + Integer.toHexString(0x100 | c).substring(1) : c);
    }
    return text.toString();
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Writes a number with every digit; JSON has no infinity, so that becomes a string. */
  void number(double value) {
    if (Double.isFinite(value)) {
      out.number(value);
    } else {
      string(Decimals.format(value));
    }
  }

  void literal(String value) {
    out.append(value);
  }

  private void newLine() {
    out.append(NEW_LINES[depth]);
  }
}
