package org.quasitree.views.drawing;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ISaveContext;
import org.eclipse.core.resources.ISaveParticipant;
import org.eclipse.core.resources.ISavedState;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Moves a layout file after its model, from when the first drawing is shown. As a save participant
 * it then also hears of the models that were renamed before.
 */
final class LayoutFollower implements IResourceChangeListener, ISaveParticipant {
  private static final String ID = "org.quasitree.views";

  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();

  private LayoutFollower() {}

  static void startOnce() {
    if (!STARTED.getAndSet(true)) {
      new LayoutFollower().start();
    }
  }

  private void start() {
    workspace.addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    FileJob.run(
        "Finding renamed models",
        null,
        monitor -> {
          ISavedState missed = workspace.addSaveParticipant(ID, this);
          if (missed != null) {
            missed.processResourceChangeEvents(this);
          }
        });
  }

  @Override
  public void resourceChanged(@Nullable IResourceChangeEvent event) {
    if (event != null && event.getDelta() != null) {
      visit(event.getDelta());
    }
  }

  private void visit(IResourceDelta delta) {
    if (delta.getResource() instanceof IFile model
        && (delta.getFlags() & IResourceDelta.MOVED_FROM) != 0) {
      IFile from = LayoutFile.of(workspace.getRoot().getFile(delta.getMovedFromPath()));
      if (from.exists()) {
        FileJob.run(
            "Moving " + from.getName(),
            workspace.getRoot(),
            monitor -> move(from, LayoutFile.of(model), monitor));
      }
    }
    Arrays.stream(delta.getAffectedChildren(IResourceDelta.ADDED | IResourceDelta.CHANGED))
        .forEach(this::visit);
  }

  private static void move(IFile from, IFile to, @Nullable IProgressMonitor monitor)
      throws CoreException {
    if (from.exists() && to.getParent().isAccessible()) {
      // A layout already there belongs to a model that is gone; the local history keeps it.
      to.delete(true, true, monitor);
      from.move(to.getFullPath(), true, true, monitor);
    }
  }

  @Override
  public void saving(@Nullable ISaveContext context) {
    if (context != null) {
      context.needDelta();
    }
  }

  @Override
  public void prepareToSave(@Nullable ISaveContext context) {}

  @Override
  public void doneSaving(@Nullable ISaveContext context) {}

  @Override
  public void rollback(@Nullable ISaveContext context) {}
}
