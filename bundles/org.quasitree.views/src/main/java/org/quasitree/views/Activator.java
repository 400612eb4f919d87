package org.quasitree.views;

import org.eclipse.core.runtime.Plugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.BundleContext;
import org.quasitree.views.common.Worker;
import org.quasitree.views.drawing.LayoutFollower;

/**
 * Starts and stops the one thing here that outlives the views: keeping layout files with their
 * models.
 */
public final class Activator extends Plugin {
  private final LayoutFollower follower = new LayoutFollower();

  @Override
  public void start(@Nullable BundleContext context) throws Exception {
    super.start(context);
    follower.start();
  }

  @Override
  public void stop(@Nullable BundleContext context) throws Exception {
    follower.stop();
    Job.getJobManager().cancel(Worker.FAMILY);
    super.stop(context);
  }
}
