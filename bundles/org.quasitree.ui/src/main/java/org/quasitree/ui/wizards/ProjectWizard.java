package org.quasitree.ui.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.quasitree.ui.Operations;
import org.quasitree.workspace.ModelProjects;

/** Makes a model project, fills it, and opens its first model in the Quasitree perspective. */
abstract class ProjectWizard extends Wizard implements INewWizard, IExecutableExtension {
  private @Nullable IConfigurationElement registration;

  /** The page that asks for the project's name and place. */
  final PlacePage place = new PlacePage();

  ProjectWizard(String title) {
    setWindowTitle(title);
    setNeedsProgressMonitor(true);
  }

  /** Returns what makes the content of each file, by its path in the project. */
  abstract Map<String, Content> files();

  /** The bytes of a file. */
  @FunctionalInterface
  interface Content {
    InputStream open() throws IOException;
  }

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    // A new project does not depend on what is selected.
  }

  @Override
  public void setInitializationData(
      @Nullable IConfigurationElement element, @Nullable String property, @Nullable Object data) {
    registration = element;
  }

  @Override
  public boolean performFinish() {
    IProject project = place.getProjectHandle();
    URI location = place.useDefaults() ? null : place.getLocationURI();
    Map<String, Content> files = files();
    Operations.Work work =
        monitor -> {
          ModelProjects.create(project, location, monitor);
          fill(project, files);
        };
    if (!Operations.run(getContainer(), "Cannot create " + project.getName(), work)) {
      return false;
    }
    BasicNewProjectResourceWizard.updatePerspective(registration);
    IResource first =
        files.keySet().stream()
            .<IResource>map(project::getFile)
            .filter(ModelProjects::isModelFile)
            .findFirst()
            .orElse(project);
    Operations.present(PlatformUI.getWorkbench().getActiveWorkbenchWindow(), first);
    return true;
  }

  private static void fill(IProject project, Map<String, Content> files)
      throws CoreException, IOException {
    for (Map.Entry<String, Content> entry : files.entrySet()) {
      IFile file = project.getFile(entry.getKey());
      // The project may have been laid over a folder that holds someone's work.
      if (!file.exists()) {
        Operations.makeParents(file);
        try (InputStream content = entry.getValue().open()) {
          file.write(content.readAllBytes(), false, false, false, null);
        }
      }
    }
  }
}
