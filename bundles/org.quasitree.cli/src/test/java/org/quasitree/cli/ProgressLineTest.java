package org.quasitree.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  @Test
  void aLongRunRewritesOneLineAndThenWipesIt() {
    assertEquals("\r2 s  reading\r3 s  ok     \r       \r", shown(true, 0, 2000, 1000));
  }

  @Test
  void aQuickRunShowsNothing() {
    assertEquals("", shown(true, 100, 100, 100));
  }

  @Test
  void aFileOrAPipeGetsNoProgress() {
    assertEquals("", shown(false, 0, 2000, 1000));
  }

  private static String shown(boolean terminal, long... millis) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    AtomicLong clock = new AtomicLong();
    ProgressLine line = new ProgressLine(new PrintStream(bytes, true, UTF_8), terminal, clock::get);
    String[] activities = {"starting", "reading", "ok"};
    for (int step = 0; step < activities.length; step++) {
      clock.addAndGet(millis[step] * 1_000_000);
      line.progress(activities[step]);
    }
    line.clear();
    return bytes.toString(UTF_8);
  }
}
