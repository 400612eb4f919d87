package org.quasitree.views.drawing;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.views.common.Worker;

/**
 * A job that changes files. Unlike a {@link Worker}'s task, it is never dropped for a later one.
 */
final class FileJob extends Job {
  private final ICoreRunnable work;

  private FileJob(String name, ICoreRunnable work) {
    super(name);
    this.work = work;
  }

  static void run(String name, @Nullable ISchedulingRule rule, ICoreRunnable work) {
    Job job = new FileJob(name, work);
    job.setRule(rule);
    job.setPriority(SHORT);
    job.schedule();
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor monitor) {
    try {
      work.run(monitor);
      return Status.OK_STATUS;
    } catch (CoreException e) {
      return e.getStatus();
    }
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == Worker.FAMILY;
  }
}
