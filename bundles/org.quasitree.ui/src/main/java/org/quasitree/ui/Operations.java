package org.quasitree.ui;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** The steps that all ways of making a project share. */
public final class Operations {
  private Operations() {}

  /** Changes to the workspace. */
  @FunctionalInterface
  public interface Work {
    /** Makes the changes. */
    void run(IProgressMonitor monitor) throws CoreException, IOException;
  }

  /**
   * Runs work off the UI thread as one change, so that it is built once.
   *
   * @param failure the words that head the dialog if it fails
   * @return whether the work was done
   */
  public static boolean run(IRunnableContext context, String failure, Work work) {
    WorkspaceModifyOperation operation =
        new WorkspaceModifyOperation() {
          @Override
          @NonNullByDefault({})
          protected void execute(IProgressMonitor monitor)
              throws CoreException, InvocationTargetException {
            try {
              work.run(monitor);
            } catch (IOException e) {
              throw new InvocationTargetException(e);
            }
          }
        };
    try {
      context.run(true, true, operation);
      return true;
    } catch (InvocationTargetException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      IStatus status =
          cause instanceof CoreException core
              ? core.getStatus()
              : Status.error(String.valueOf(cause.getMessage()), cause);
      ErrorDialog.openError(null, "Quasitree", failure + ".", status);
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
  }

  /** Creates the folders that a file needs. */
  public static void makeParents(IResource resource) throws CoreException {
    if (resource.getParent() instanceof IFolder folder && !folder.exists()) {
      makeParents(folder);
      folder.create(true, true, null);
    }
  }

  /** Shows a resource in the explorer, and in an editor if it is a file. */
  public static void present(IWorkbenchWindow window, IResource resource) {
    BasicNewResourceWizard.selectAndReveal(resource, window);
    IWorkbenchPage page = window.getActivePage();
    if (page != null && resource instanceof IFile file) {
      try {
        IDE.openEditor(page, file);
      } catch (PartInitException e) {
        StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      }
    }
  }

  /** Returns a name like the wanted one that no project has, in any case. */
  public static String freeProjectName(String wanted) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    Stream.of(workspace.getRoot().getProjects()).map(IProject::getName).forEach(taken::add);
    String stem = workspace.validateName(wanted, IResource.PROJECT).isOK() ? wanted : "models";
    String name = stem;
    for (int number = 2; taken.contains(name); number++) {
      name = stem + "-" + number;
    }
    return name;
  }
}
