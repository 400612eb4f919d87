package org.quasitree.ui.tests.harness;

import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * The base of a test in the real workbench. Each test runs on the UI thread, gets an empty model
 * project in the Quasitree perspective, and fails if it leaves an error or a warning in the log.
 */
public abstract class WorkbenchCase {
  private static final AtomicInteger PROJECTS = new AtomicInteger();

  private final ErrorLog log = new ErrorLog();

  /** A model project that is deleted after the test, as are any others that the test makes. */
  protected final TestProject project = new TestProject("plans" + PROJECTS.incrementAndGet());

  @BeforeEach
  final void openProject() throws CoreException {
    log.start();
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
      log.stop();
    }
    log.assertEmpty();
  }
}
