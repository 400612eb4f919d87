package org.quasitree.ui;

import org.eclipse.core.runtime.IProgressMonitor;
import org.quasitree.io.read.ReadMonitor;

/** Lets the platform's progress monitor cancel the reading of a file. */
public final class Cancellation {
  private Cancellation() {}

  /** Returns a monitor that is cancelled whenever the given one is. */
  public static ReadMonitor of(IProgressMonitor monitor) {
    return new ReadMonitor() {
      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }
    };
  }
}
