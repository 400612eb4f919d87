package org.quasitree.workspace;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Outdates a result the moment that one of its files is saved, in whichever project that lies. The
 * builder would hear of it up to a second later, and not at all while automatic building is off.
 */
@NonNullByDefault({})
final class ChangeListener implements IResourceChangeListener {
  static final int EVENTS =
      IResourceChangeEvent.POST_CHANGE
          | IResourceChangeEvent.PRE_CLOSE
          | IResourceChangeEvent.PRE_DELETE;

  private final ResultStore store = ResultStore.get();

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    if (event.getResource() instanceof IProject project) {
      if (ModelProjects.isModelProject(project)) {
        store.suspend(project);
        tidyAfter(project);
      }
    } else if (event.getDelta() != null) {
      store.loadedProjects().stream()
          .filter(each -> !ModelProjects.isModelProject(each))
          .forEach(store::unload);
      Set<Path> changed = new HashSet<>();
      if (!store.loadedProjects().isEmpty()) {
        collect(event.getDelta(), changed);
      }
      store
          .builds()
          .filter(model -> !Collections.disjoint(changed, model.inputs()))
          .forEach(store::inputsChanged);
    }
  }

  /** Returns whether a delta is of a file that has come, gone or been saved. */
  static boolean changesFile(IResourceDelta delta) {
    return delta.getResource() instanceof IFile
        && (delta.getKind() != IResourceDelta.CHANGED
            || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0);
  }

  private static void collect(IResourceDelta delta, Set<Path> changed) {
    IPath location = changesFile(delta) ? delta.getResource().getLocation() : null;
    if (location != null) {
      changed.add(location.toPath());
    }
    for (IResourceDelta child : delta.getAffectedChildren()) {
      collect(child, changed);
    }
  }

  /** The job's rule keeps it waiting until the project has been closed or deleted. */
  private void tidyAfter(IProject project) {
    Job job =
        new WorkspaceJob("Removing the markers of " + project.getName()) {
          @Override
          public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
            store.resume(project);
            Markers.delete(model -> !model.isAccessible());
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(Object family) {
            return family == ModelProjects.JOBS;
          }
        };
    job.setRule(project);
    job.setSystem(true);
    job.schedule();
  }
}
