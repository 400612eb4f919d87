package org.quasitree.run.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class SideWriterTest {
  @Test
  void aFailureOnTheSecondThreadReachesTheCaller() {
    try (SideWriter writer =
        new SideWriter(
            monitor -> {
              throw new IOException("disk full");
            })) {
      assertEquals("disk full", assertThrows(IOException.class, writer::finish).getMessage());
    }
  }

  @Test
  void closingStopsTheWorkAndWaitsForIt() {
    AtomicBoolean ended = new AtomicBoolean();
    new SideWriter(
            monitor -> {
              while (!monitor.isCancelled()) {
                Thread.yield();
              }
              ended.set(true);
            })
        .close();
    assertTrue(ended.get());
  }
}
