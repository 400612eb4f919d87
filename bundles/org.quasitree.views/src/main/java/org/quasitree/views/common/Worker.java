package org.quasitree.views.common;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/**
 * Does a widget's slow work in a job and hands the result to the UI thread. Tasks run one at a
 * time, and one that is still waiting gives way to a newer one.
 */
public final class Worker {
  /** The family of every job that the views start. */
  public static final Object FAMILY = new Object();

  /** Slow work, which calls {@code poll} now and then; that throws if the work is unwanted. */
  @FunctionalInterface
  public interface Task<T> {
    T run(Runnable poll);
  }

  private final Widget owner;
  private final Display display;
  private final Job job;
  private final AtomicReference<@Nullable Runnable> waiting = new AtomicReference<>();

  /** Work begun in an earlier epoch is unwanted. */
  private final AtomicLong epoch = new AtomicLong();

  public Worker(String name, Widget owner) {
    this.owner = owner;
    display = owner.getDisplay();
    job =
        new Job(name) {
          @Override
          protected IStatus run(@Nullable IProgressMonitor monitor) {
            Runnable next = waiting.getAndSet(null);
            if (next != null) {
              next.run();
            }
            return Status.OK_STATUS;
          }

          @Override
          protected void canceling() {
            Worker.this.cancel();
          }

          @Override
          public boolean belongsTo(@Nullable Object family) {
            return family == FAMILY;
          }
        };
    job.setSystem(true);
    job.setPriority(Job.INTERACTIVE);
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  /** Lists this work among the jobs that the user can watch and cancel. */
  public Worker withProgress() {
    job.setSystem(false);
    job.setPriority(Job.LONG);
    return this;
  }

  /** Abandons all earlier work for this task. */
  public <T> void replace(Task<T> task, Consumer<T> done) {
    cancel();
    follow(task, done);
  }

  /** Lets the running task finish first, so that a stream of tasks shows results as it goes. */
  public <T> void follow(Task<T> task, Consumer<T> done) {
    long begun = epoch.get();
    Runnable poll =
        () -> {
          if (epoch.get() != begun) {
            throw new OperationCanceledException();
          }
        };
    waiting.set(
        () -> {
          T result = task.run(poll);
          poll.run();
          display.asyncExec(
              () -> {
                if (epoch.get() == begun && !owner.isDisposed()) {
                  done.accept(result);
                }
              });
        });
    job.schedule();
  }

  public void cancel() {
    epoch.incrementAndGet();
    waiting.set(null);
  }
}
