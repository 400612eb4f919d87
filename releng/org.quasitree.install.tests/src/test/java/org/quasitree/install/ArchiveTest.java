package org.quasitree.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiveTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource({
    "linux.gtk.x86_64.tar.gz, quasitree/quasitree, gtk.linux.x86_64",
    "macosx.cocoa.aarch64.tar.gz, Quasitree.app/Contents/Eclipse/quasitree, cocoa.macosx.aarch64",
    "win32.win32.x86_64.zip, quasitree/quasitree.cmd, win32.win32.x86_64"
  })
  void holdsItsCommandAndItsOwnWidgetsButNoPathOfThisMachine(
      String platform, String command, String swt) throws Exception {
    boolean zip = platform.endsWith(".zip");
    Path unpacker = zip ? Path.of(System.getProperty("java.home"), "bin", "jar") : Path.of("tar");
    assertEquals(
        "", new Command(scratch, unpacker, "xf", Built.archive(platform)).run().succeeded().err());

    Path script = scratch.resolve(command);
    assertTrue(zip ? Files.exists(script) : Files.isExecutable(script));
    assertTrue(Files.exists(script.resolveSibling("LICENSE")));
    Eclipse product = new Eclipse(script.getParent(), scratch);
    assertEquals(
        List.of("org.eclipse.swt." + swt),
        product.bundles().stream()
            .filter(name -> name.matches("org.eclipse.swt.(gtk|cocoa|win32).*"))
            .toList());
    for (Path file : Built.files(scratch)) {
      String name = file.getFileName().toString();
      if (!name.endsWith(".jar")
          || name.startsWith("org.quasitree")
          || name.startsWith("wrapped")) {
        String text = unpacked(file);
        assertFalse(text.contains(Built.ROOT + "/"), file + " names the checkout");
        assertFalse(
            text.contains(System.getProperty("quasitree.repository")),
            file + " names Maven's repository");
      }
    }
  }

  private static String unpacked(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      if (!file.toString().endsWith(".jar")) {
        return text(file.toString().endsWith(".gz") ? new GZIPInputStream(in) : in);
      }
      StringBuilder all = new StringBuilder();
      for (ZipInputStream jar = new ZipInputStream(in); jar.getNextEntry() != null; ) {
        all.append(text(jar));
      }
      return all.toString();
    }
  }

  private static String text(InputStream in) throws IOException {
    return new String(in.readAllBytes(), StandardCharsets.UTF_8);
  }
}
