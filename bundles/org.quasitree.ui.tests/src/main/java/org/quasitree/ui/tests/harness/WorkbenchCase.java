package org.quasitree.ui.tests.harness;

import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * The base of a test in the real workbench. Each test runs on the UI thread, gets an empty model
 * project in the Quasitree perspective, and fails if it leaves an error or a warning in the log.
 */
public abstract class WorkbenchCase {
  private static final AtomicInteger PROJECTS = new AtomicInteger();

  private static final int WATCHDOG_MILLIS = 60_000;

  private final ErrorLog log = new ErrorLog();
  private final Runnable watchdog = this::closeStrayDialogs;

  /** A model project that is deleted after the test, as are any others that the test makes. */
  protected final TestProject project = new TestProject("plans" + PROJECTS.incrementAndGet());

  @BeforeEach
  final void openProject() throws CoreException {
    log.start();
    Display.getCurrent().timerExec(WATCHDOG_MILLIS, watchdog);
    Ui.showPerspective();
    project.create();
  }

  @AfterEach
  final void deleteProjectsAndCheckTheLog() throws CoreException {
    try {
      Ui.page().closeAllEditors(false);
      Ui.settle();
      ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
      Ui.settle();
    } finally {
      Display.getCurrent().timerExec(-1, watchdog);
      log.stop();
    }
    log.assertEmpty();
  }

  /** A modal dialog that nobody expects would hold up the whole run; this makes it a failure. */
  private void closeStrayDialogs() {
    for (Shell shell : Display.getCurrent().getShells()) {
      if (!shell.isDisposed() && shell.isVisible() && shell.getData() instanceof Dialog) {
        ILog.get().error("A dialog was left open: " + shell.getText() + "\n" + Widgets.text(shell));
        shell.close();
      }
    }
    Display.getCurrent().timerExec(WATCHDOG_MILLIS / 10, watchdog);
  }
}
