package org.quasitree.io.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.Sample;

/** The first bytes of a file and the lines that they hold. */
final class TextSample implements Sample {
  private final String fileName;
  private final byte[] bytes;
  private final List<String> lines;

  TextSample(String fileName, byte[] bytes, int fullSize, @Nullable Charset encoding) {
    this.fileName = fileName;
    this.bytes = bytes;
    String text = decode(bytes, encoding);
    List<String> all = (text.startsWith("\uFEFF") ? text.substring(1) : text).lines().toList();
    lines = bytes.length == fullSize && all.size() > 1 ? all.subList(0, all.size() - 1) : all;
  }

  @Override
  public String fileName() {
    return fileName;
  }

  @Override
  public List<String> lines() {
    return lines;
  }

  @Override
  public byte[] bytes() {
    return bytes.clone();
  }

  private static String decode(byte[] bytes, @Nullable Charset encoding) {
    int mark = Encodings.utf8MarkLength(bytes);
    if (encoding != null) {
      return new String(bytes, mark, bytes.length - mark, encoding);
    }
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CoderResult result =
        StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes), text, false);
    return result.isError() ? new String(bytes, Encodings.WINDOWS_1252) : text.flip().toString();
  }
}
