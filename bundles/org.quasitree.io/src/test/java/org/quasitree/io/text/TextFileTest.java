package org.quasitree.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quasitree.io.ImportException;
import org.quasitree.io.Location;
import org.quasitree.model.Source;

class TextFileTest {
  private static final String TEXT = "from,to\nKöln,€\n";

  private final Path file;
  private final List<String> warnings = new ArrayList<>();

  TextFileTest(@TempDir Path folder) {
    file = folder.resolve("f");
  }

  private String read(byte[] bytes, @Nullable Charset asked) throws IOException {
    Files.write(file, bytes);
    return new TextFile(
            file,
            asked,
            fraction -> {},
            (at, message) -> warnings.add(at.line() + ":" + at.column()))
        .read();
  }

  private ImportException refusal(byte[] bytes, @Nullable Charset asked) {
    return assertThrows(ImportException.class, () -> read(bytes, asked));
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void theEncodingIsToldFromTheBytesEvenInsideGzip(String encoding, boolean mark)
      throws IOException {
    byte[] bytes = ((mark ? "\uFEFF" : "") + TEXT).getBytes(encoding);
    assertEquals(TEXT, read(bytes, null));
    assertEquals(TEXT, read(gzip(bytes), null));
    assertEquals(List.of(), warnings);
  }

  @Test
  void oneLateInvalidByteMakesTheWholeFileWindows1252() throws IOException {
    String text = "Ã¶\n" + "filler\n".repeat(30_000) + "Köln";
    assertEquals(text, read(text.getBytes("windows-1252"), null));
    assertEquals(List.of("30002:2"), warnings);
  }

  @Test
  void theEncodingAskedForWins() throws IOException {
    assertEquals("Łódź", read("Łódź".getBytes("windows-1250"), Charset.forName("windows-1250")));
    assertEquals(TEXT, read(TEXT.getBytes(StandardCharsets.UTF_16LE), StandardCharsets.UTF_16));
    assertEquals(List.of(), warnings);
  }

  @Test
  void bytesThatAreNoTextAreRefusedAtTheirPlace() {
    ImportException refusal =
        refusal(new byte[] {'a', '\n', 'b', (byte) 0xF6}, StandardCharsets.UTF_8);
    assertEquals(Location.of(Source.of(file.toString()), 2, 2, 1), refusal.location());
    assertTrue(refusal(new byte[] {'a', (byte) 0x81}, null).getMessage().contains("--encoding"));
  }

  @Test
  void lineEndsAndCharactersSurviveEveryBufferBoundary() throws IOException {
    for (int shift = 0; shift < 9; shift++) {
      String lead = "x".repeat(shift);
      assertEquals(
          lead + "\n€\n\n\n".repeat(10_000),
          read(utf8(lead + "\r\n€\r\r\n\n".repeat(10_000) + (char) 0x1A), null));
    }
  }

  @Test
  void aLineMayHaveSixteenMegabytesAndNoMore() throws IOException {
    String line = "x".repeat(16 << 20);
    assertEquals(line.length() + 3, read(utf8("a\n" + line + "\n"), null).length());
    ImportException refusal = refusal(utf8("a\n" + line + "x\n"), null);
    assertEquals(2, refusal.location().line());
    assertTrue(refusal.getMessage().contains("16 MB"));
  }

  @Test
  void anArchiveIsRefusedOnlyPastBothLimitsAndThenAtOnce() throws IOException {
    assertEquals(15 << 20, read(gzip(utf8("\n".repeat(15 << 20))), null).length());
    Files.write(file, gzip(utf8("\n".repeat(17 << 20))));
    TextFile bomb = new TextFile(file, null, fraction -> {}, (at, message) -> {});
    assertTrue(
        assertThrows(ImportException.class, bomb::sample).getMessage().contains("200 times"));
  }

  @Test
  void joinedArchivesAreReadWholeAndACutOneIsRefused() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(gzip(utf8("a\n")));
    joined.write(gzip(utf8("b\n")));
    assertEquals("a\nb\n", read(joined.toByteArray(), null));
    assertEquals(
        "the gzip archive is cut short",
        refusal(Arrays.copyOf(gzip(utf8(TEXT)), 20), null).getMessage());
  }
}
