package org.quasitree.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.ImportException;
import org.quasitree.io.Location;
import org.quasitree.model.Source;

/**
 * Decodes bytes strictly, turns every line end into {@code \n}, drops a byte-order mark and a DOS
 * end-of-file mark, and refuses an endless line. It knows its place, so that errors can name it.
 */
final class DecodingReader extends Reader {
  private static final int BUFFER = 1 << 16;
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char END_OF_FILE_MARK = 0x1A;

  /** Decides what happens at bytes that are no text in the present encoding. */
  interface Fallback {
    /** Returns the encoding with which to go on from this place, or throws. */
    Charset after(Charset failed, Location where) throws IOException;
  }

  private final InputStream in;
  private final Source source;
  private final Fallback fallback;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final char[] chars = new char[BUFFER];
  private CharsetDecoder decoder;
  private int position;
  private int limit;
  private int line = 1;
  private int lineLength;
  private boolean afterReturn;
  private boolean drained;

  DecodingReader(InputStream in, Source source, Charset charset, Fallback fallback) {
    this.in = in;
    this.source = source;
    this.fallback = fallback;
    decoder = charset.newDecoder();
  }

  @Override
  public int read(char @Nullable [] buffer, int offset, int length) throws IOException {
    while (position == limit) {
      if (!fill()) {
        return -1;
      }
    }
    int count = Math.min(length, limit - position);
    System.arraycopy(chars, position, buffer, offset, count);
    position += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Decodes some more, possibly nothing, and returns false at the end. */
  private boolean fill() throws IOException {
    CharBuffer out = CharBuffer.wrap(chars);
    CoderResult result = decoder.decode(bytes, out, drained);
    if (out.position() > 0) {
      position = 0;
      limit = tidy(out.position());
      if (lineLength > Limits.LINE_LENGTH) {
        throw Limits.lineTooLong(source, line);
      }
    } else if (result.isError()) {
      Location where = Location.of(source, line, lineLength + 1, 1);
      decoder = fallback.after(decoder.charset(), where).newDecoder();
    } else if (drained) {
      return false;
    } else {
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      drained = count < 0;
      bytes.position(bytes.position() + Math.max(0, count)).flip();
    }
    return true;
  }

  /** Rewrites the first characters in place, and returns how many are left. */
  private int tidy(int count) throws ImportException {
    char[] text = chars;
    int kept = 0;
    int lineStart = -lineLength;
    int lastReturn = afterReturn ? -1 : -2;
    for (int i = lineLength == 0 && text[0] == BYTE_ORDER_MARK ? 1 : 0; i < count; i++) {
      char c = text[i];
      if (c > END_OF_FILE_MARK) {
        text[kept++] = c;
      } else if (c == '\r' || c == '\n' && lastReturn != i - 1) {
        if (kept - lineStart > Limits.LINE_LENGTH) {
          throw Limits.lineTooLong(source, line);
        }
        lastReturn = c == '\r' ? i : lastReturn;
        text[kept++] = '\n';
        lineStart = kept;
        line++;
      } else if (c != '\n' && (c != END_OF_FILE_MARK || kept != lineStart)) {
        text[kept++] = c;
      }
    }
    afterReturn = lastReturn == count - 1;
    lineLength = kept - lineStart;
    return kept;
  }
}
