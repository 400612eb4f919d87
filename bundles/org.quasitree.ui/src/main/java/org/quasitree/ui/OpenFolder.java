package org.quasitree.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.ui.IWorkbenchWindow;
import org.quasitree.workspace.ModelProjects;

/** Opens a folder on disk as a model project, where it lies. */
public final class OpenFolder {
  private OpenFolder() {}

  /** Finds or makes the folder's project and opens its first model. A failure gets a dialog. */
  public static void open(IWorkbenchWindow window, Path folder) {
    List<IResource> opened = new ArrayList<>();
    Operations.Work work =
        monitor -> {
          IProject project = projectAt(realPath(folder), monitor);
          opened.add(firstModel(project));
        };
    if (Operations.run(window.getWorkbench().getProgressService(), "Cannot open " + folder, work)) {
      Operations.present(window, opened.get(0));
    }
  }

  private static IProject projectAt(Path folder, IProgressMonitor monitor) throws CoreException {
    SubMonitor progress = SubMonitor.convert(monitor, "Opening " + folder, 3);
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    for (IProject project : root.getProjects()) {
      IPath location = project.getLocation();
      if (location != null && realPath(location.toPath()).equals(folder)) {
        project.open(progress.split(1));
        project.refreshLocal(IResource.DEPTH_INFINITE, progress.split(1));
        ModelProjects.addNature(project, progress.split(1));
        return project;
      }
    }
    Path workspace = realPath(root.getLocation().toPath());
    if (workspace.startsWith(folder)) {
      throw new CoreException(
          Status.error("The folder holds the workspace. Choose a workspace outside it."));
    }
    String name = String.valueOf(folder.getFileName());
    IProject project = root.getProject(Operations.freeProjectName(name));
    boolean inPlace = folder.equals(workspace.resolve(project.getName()));
    ModelProjects.create(project, inPlace ? null : folder.toUri(), progress);
    return project;
  }

  private static IResource firstModel(IProject project) {
    List<IFile> models = ModelProjects.findModels(project);
    return models.isEmpty() ? project : models.get(0);
  }

  private static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path.toAbsolutePath().normalize();
    }
  }
}
