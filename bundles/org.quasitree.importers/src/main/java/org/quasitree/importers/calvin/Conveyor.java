package org.quasitree.importers.calvin;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.quasitree.io.ImportContext;
import org.quasitree.model.NetworkBuilder;

/**
 * Carries batches of links to the builder on a second thread, because looking names up takes as
 * long as reading them. Batches keep their order, and only the reading thread touches the context.
 * A file of one batch starts no thread.
 */
final class Conveyor {
  private static final int MOST_UNDER_WAY = 16;

  private final ImportContext context;
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final Deque<CompletableFuture<Batch>> underWay = new ArrayDeque<>();
  private Batch filling;

  Conveyor(ImportContext context) {
    this.context = context;
    filling = new Batch(context.input().source());
  }

  /** Returns a batch with room for one more row. */
  Batch batch() {
    if (filling.isFull()) {
      send();
    }
    return filling;
  }

  /**
   * Finishes what is under way, so that the builder is the caller's again however reading ended.
   */
  void finish() {
    worker.shutdown();
    CompletableFuture.allOf(underWay.toArray(CompletableFuture<?>[]::new))
        .exceptionally(failure -> null)
        .join();
    while (!underWay.isEmpty()) {
      receive();
    }
    filling.addTo(context.builder());
    filling.reportAndClear(context);
  }

  private void send() {
    Batch full = filling;
    NetworkBuilder builder = context.builder();
    filling = underWay.size() < MOST_UNDER_WAY ? new Batch(context.input().source()) : receive();
    underWay.add(
        CompletableFuture.supplyAsync(
            () -> {
              full.addTo(builder);
              return full;
            },
            worker));
  }

  private Batch receive() {
    try {
      Batch done = underWay.remove().join();
      done.reportAndClear(context);
      return done;
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }
}
