package org.quasitree.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Another process, whose output is kept for the test's assertions and failure messages. */
final class Command {
  /** How a process ended. */
  record Ended(int code, String out, String err) {
    Ended succeeded() {
      assertEquals(0, code, () -> out + err);
      return this;
    }
  }

  private final ProcessBuilder builder;
  private Process process;
  private Path out;
  private Path err;

  Command(Path folder, Object... words) {
    builder =
        new ProcessBuilder(Stream.of(words).map(Object::toString).toList())
            .directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("MAVEN_PROJECT"));
  }

  Command with(String variable, Object value) {
    builder.environment().put(variable, value.toString());
    return this;
  }

  Command start() throws IOException {
    out = Files.createTempFile("quasitree", ".out");
    err = Files.createTempFile("quasitree", ".err");
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    return this;
  }

  Ended await() throws IOException, InterruptedException {
    boolean inTime =
        process.waitFor(Integer.getInteger("quasitree.patience", 300), TimeUnit.SECONDS);
    if (!inTime) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    Ended ended = new Ended(inTime ? process.exitValue() : -1, take(out), take(err));
    assertTrue(inTime, () -> builder.command() + " hung: " + ended);
    return ended;
  }

  Ended run() throws IOException, InterruptedException {
    return start().await();
  }

  /** Runs the process, which must succeed, and returns its standard output. */
  String output() throws IOException, InterruptedException {
    return run().succeeded().out();
  }

  private static String take(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    Files.delete(file);
    return text;
  }
}
