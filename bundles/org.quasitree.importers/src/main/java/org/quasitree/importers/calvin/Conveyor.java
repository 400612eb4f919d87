package org.quasitree.importers.calvin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.io.ImportContext;
import org.quasitree.model.NetworkBuilder;

/**
 * Carries batches of links to the builder on a second thread, because looking names up takes as
 * long as reading them. Batches keep their order, and only the reading thread touches the context.
 * A file of one batch starts no thread.
 *
 * <p>The hand-over allocates nothing, so running out of memory cannot leave either thread waiting.
 */
final class Conveyor {
  private static final int SLOTS = 16;

  private final ImportContext context;
  private final NetworkBuilder builder;

  /** Batch number n is in slot n % SLOTS. */
  private final List<Batch> ring = Collections.synchronizedList(new ArrayList<>());

  private Batch filling;
  private int sent;
  private int built;
  private int reported;
  private boolean closed;

  /**
   * What ended the second thread. The builder may be damaged then, so nothing more goes into it.
   */
  private @Nullable Throwable failure;

  Conveyor(ImportContext context) {
    this.context = context;
    builder = context.builder();
    filling = new Batch(context.input().source());
    ring.add(filling);
  }

  /** Returns a batch with room for one more row. */
  Batch batch() {
    if (filling.isFull()) {
      send();
      if (sent < SLOTS) {
        ring.add(new Batch(context.input().source()));
      }
      receive(sent - SLOTS + 1);
      filling = ring.get(sent % SLOTS);
    }
    return filling;
  }

  /**
   * Finishes what is under way, so that the builder is the caller's again however reading ended.
   */
  void finish() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    receive(sent);
    filling.addTo(builder);
    filling.reportAndClear(context);
  }

  private synchronized void send() {
    if (sent == 0) {
      new Thread(this::work, "Quasitree link builder").start();
    }
    sent++;
    notifyAll();
  }

  /** Waits until this many batches are in the builder, and reports their errors. */
  private void receive(int count) {
    await(count);
    while (reported < count) {
      ring.get(reported++ % SLOTS).reportAndClear(context);
    }
  }

  private synchronized void await(int count) {
    boolean interrupted = false;
    while (built < count && failure == null) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw new IllegalStateException(failure);
    }
  }

  private void work() {
    try {
      for (int next = 0; isSent(next); next++) {
        ring.get(next % SLOTS).addTo(builder);
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      synchronized (this) {
        failure = e;
        notifyAll();
      }
    }
  }

  /** Notes that the batches before this one are built, and waits for it or for the end. */
  private synchronized boolean isSent(int next) throws InterruptedException {
    built = next;
    notifyAll();
    while (sent == next && !closed) {
      wait();
    }
    return sent > next;
  }
}
