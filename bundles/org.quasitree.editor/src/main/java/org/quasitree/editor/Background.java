package org.quasitree.editor;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.quasitree.io.read.ReadMonitor;

/** A job of the editor's, which the user need not see. */
@NonNullByDefault({})
public final class Background extends Job {
  private final Consumer<IProgressMonitor> work;

  /** Makes the job. The work may end by throwing a {@link CancellationException}. */
  public Background(String name, Consumer<IProgressMonitor> work) {
    super(name);
    this.work = work;
    setSystem(true);
    setPriority(SHORT);
  }

  /** Returns a monitor through which reading a model notices that its job is cancelled. */
  public static ReadMonitor reading(IProgressMonitor monitor) {
    return new ReadMonitor() {
      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }
    };
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == Session.JOBS;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      work.accept(monitor);
      return Status.OK_STATUS;
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    }
  }
}
