package org.quasitree.importers.calvin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quasitree.importers.Reading;
import org.quasitree.io.read.ReadOptions;

class SmallHeapTest {
  private static final int RAN_OUT = 42;

  @Test
  void runningOutOfMemoryOnEitherThreadReachesTheCallerAsItself(@TempDir Path folder)
      throws Exception {
    Path file = folder.resolve("links.csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int k = 0; k < 600_000; k++) {
        out.write("A,B," + k + ",0,1,0,1\n");
      }
    }
    String classPath =
        System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"));
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-cp",
                classPath,
                SmallHeapTest.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(RAN_OUT, child.waitFor(), output);
  }

  /** Reads the file in a heap that is too small for it. */
  public static void main(String[] args) {
    try {
      System.out.println(Reading.of(ReadOptions.NONE, Path.of(args[0])).messages());
    } catch (OutOfMemoryError e) {
      System.exit(RAN_OUT);
    }
  }
}
