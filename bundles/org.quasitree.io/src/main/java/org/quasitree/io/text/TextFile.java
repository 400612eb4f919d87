package org.quasitree.io.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.ImportException;
import org.quasitree.io.Location;
import org.quasitree.io.Sample;
import org.quasitree.model.Source;

/**
 * A file that is read as text, whether or not it is gzipped. Its encoding is the one asked for,
 * else what a byte-order mark or UTF-16's zero bytes show, else UTF-8 if all of it is valid, else
 * Windows-1252 with a warning.
 */
public final class TextFile {
  private static final int SAMPLE_SIZE = 1 << 16;
  private static final String OPTION = "--encoding NAME (after include: encoding \"NAME\")";

  private final Path path;
  private final Source source;
  private final @Nullable Charset asked;
  private final DoubleConsumer progress;
  private final BiConsumer<Location, String> warnings;
  private byte @Nullable [] start;
  private @Nullable Sample sample;

  /** Null while nothing but ASCII has been met, so that such a file is read only once. */
  private @Nullable Charset encoding;

  /**
   * Makes the file, without touching it yet.
   *
   * @param progress is told the fraction read, and may throw to cancel
   */
  public TextFile(
      Path path,
      @Nullable Charset asked,
      DoubleConsumer progress,
      BiConsumer<Location, String> warnings) {
    this.path = path;
    this.asked = asked;
    this.progress = progress;
    this.warnings = warnings;
    source = Source.of(path.toString());
  }

  /** Returns the file's path. */
  public Path path() {
    return path;
  }

  /** Returns the file as messages name it. */
  public Source source() {
    return source;
  }

  /** Returns the encoding of what has been read so far. */
  public Charset encoding() {
    Charset known = encoding;
    return known != null ? known : StandardCharsets.UTF_8;
  }

  /** Returns the start of the file, decoded as well as can be told from that alone. */
  public Sample sample() throws IOException {
    Sample made = sample;
    if (made == null) {
      byte[] bytes = start();
      made = new TextSample(String.valueOf(path.getFileName()), bytes, SAMPLE_SIZE, encoding);
      sample = made;
    }
    return made;
  }

  /** Opens the unpacked bytes. */
  public InputStream openBytes() throws IOException {
    return FileBytes.open(path, progress);
  }

  /** Opens the text, in which every line end is {@code \n}. Faults are {@link ImportException}s. */
  public Reader open() throws IOException {
    int mark = Encodings.utf8MarkLength(start());
    Charset known = encoding;
    InputStream in = openBytes();
    try {
      in.skipNBytes(mark);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
    return new DecodingReader(
        in, source, known != null ? known : StandardCharsets.US_ASCII, this::afterBadBytes);
  }

  /** Returns the whole text, as {@link #open} gives it. */
  public String read() throws IOException {
    try (Reader reader = open()) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    }
  }

  private byte[] start() throws IOException {
    byte[] bytes = start;
    if (bytes == null) {
      try (InputStream in = FileBytes.open(path, ignored -> progress.accept(0))) {
        bytes = in.readNBytes(SAMPLE_SIZE);
      }
      start = bytes;
      encoding = Encodings.evident(bytes, asked);
    }
    return bytes;
  }

  private Charset afterBadBytes(Charset failed, Location where) throws IOException {
    Charset known = encoding;
    if (known == null) {
      known = isUtf8() ? StandardCharsets.UTF_8 : Encodings.WINDOWS_1252;
      encoding = known;
    }
    if (known.equals(failed)) {
      throw new ImportException(
          where,
          "the bytes here are not "
              + failed.name()
              + " text; name the file's encoding with "
              + OPTION);
    }
    return known;
  }

  private boolean isUtf8() throws IOException {
    List<Location> faults = new ArrayList<>();
    DecodingReader.Fallback stop =
        (failed, where) -> {
          faults.add(where);
          throw new EOFException();
        };
    try (Reader reader = new DecodingReader(openBytes(), source, StandardCharsets.UTF_8, stop)) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (EOFException e) {
      warnings.accept(
          faults.get(0),
          "the file is not UTF-8, so it is read as Windows-1252; if names look wrong, name its"
              + " encoding with "
              + OPTION);
      return false;
    }
  }
}
