package org.quasitree.run.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.quasitree.run.RunMonitor;

/**
 * Writing that goes on beside the caller's own, on a second thread. Closing stops it and waits, so
 * it never outlives the files that it writes.
 */
final class SideWriter implements AutoCloseable, RunMonitor {
  /** The writing, which asks the monitor whether to stop. */
  interface Work {
    void run(RunMonitor monitor) throws IOException;
  }

  private final CompletableFuture<Boolean> done;
  private volatile boolean closed;

  SideWriter(Work work) {
    done =
        CompletableFuture.supplyAsync(
            () -> {
              try {
                work.run(this);
                return true;
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            task -> new Thread(task, "Quasitree results").start());
  }

  /** Waits for the writing to end, and throws what it threw. */
  void finish() throws IOException {
    try {
      done.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw failure.getCause();
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  @Override
  public boolean isCancelled() {
    return closed;
  }

  @Override
  public void close() {
    closed = true;
    done.exceptionally(stopped -> false).join();
  }
}
