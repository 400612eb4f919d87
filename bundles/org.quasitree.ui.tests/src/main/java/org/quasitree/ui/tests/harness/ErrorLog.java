package org.quasitree.ui.tests.harness;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;

/** Collects the errors and warnings that any bundle logs while a test runs. */
final class ErrorLog implements ILogListener {
  private final List<IStatus> entries = new CopyOnWriteArrayList<>();

  void start() {
    Platform.addLogListener(this);
  }

  void stop() {
    Platform.removeLogListener(this);
  }

  @Override
  public void logging(@Nullable IStatus status, @Nullable String plugin) {
    if (status != null && status.matches(IStatus.ERROR | IStatus.WARNING)) {
      entries.add(status);
    }
  }

  void assertEmpty() {
    if (!entries.isEmpty()) {
      throw new AssertionError("The error log holds " + entries, entries.get(0).getException());
    }
  }
}
