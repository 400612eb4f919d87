package org.quasitree.ui.project;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.quasitree.ui.Operations;
import org.quasitree.workspace.ModelProjects;

/** Makes the selected projects, or those of the selected files, model projects. */
public final class AddNatureHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    List<IProject> projects = new ArrayList<>();
    for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
      IResource resource = Adapters.adapt(selected, IResource.class);
      if (resource != null) {
        projects.add(resource.getProject());
      }
    }
    Operations.run(
        PlatformUI.getWorkbench().getProgressService(),
        "Cannot make a model project",
        monitor -> {
          for (IProject project : projects) {
            ModelProjects.addNature(project, null);
          }
        });
    return null;
  }
}
