package org.quasitree.io.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.Nullable;

/** Tells a text's encoding from its first bytes. */
final class Encodings {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private Encodings() {}

  /**
   * Returns the encoding that was asked for or that the bytes show, or null if there is neither.
   */
  static @Nullable Charset evident(byte[] start, @Nullable Charset asked) {
    Charset shown = shown(start);
    if (asked == null) {
      return shown;
    }
    // "UTF-16" and "UTF-32" leave the byte order to the file.
    return shown != null && shown.name().startsWith(asked.name()) ? shown : asked;
  }

  /** Returns how many bytes to skip; the marks of the wider encodings are dropped as characters. */
  static int utf8MarkLength(byte[] start) {
    return startsWith(start, 0xEF, 0xBB, 0xBF) ? 3 : 0;
  }

  private static @Nullable Charset shown(byte[] start) {
    if (utf8MarkLength(start) > 0) {
      return StandardCharsets.UTF_8;
    } else if (startsWith(start, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(start, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(start, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    } else if (startsWith(start, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    return shownByZeros(start);
  }

  /** In UTF-16 every digit, separator and line end has a zero byte, always on the same side. */
  private static @Nullable Charset shownByZeros(byte[] start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      if (start[i] == 0) {
        zeros[i % 2]++;
      }
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most < 2 || 16 * most < start.length || 4 * Math.min(zeros[0], zeros[1]) > most) {
      return null;
    }
    return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
