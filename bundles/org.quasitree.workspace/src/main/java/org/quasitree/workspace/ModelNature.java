package org.quasitree.workspace;

import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Gives a project the builder, and takes it and its markers away again. */
@NonNullByDefault({})
public final class ModelNature implements IProjectNature {
  private IProject project;

  @Override
  public void configure() throws CoreException {
    ICommand builder = project.getDescription().newCommand();
    builder.setBuilderName(ModelProjects.BUILDER);
    setBuilders(Stream.concat(otherBuilders(), Stream.of(builder)));
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilders(otherBuilders());
    ResultStore.get().unload(project);
    Markers.delete(model -> model.getProject().equals(project));
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject value) {
    project = value;
  }

  private Stream<ICommand> otherBuilders() throws CoreException {
    return Stream.of(project.getDescription().getBuildSpec())
        .filter(command -> !command.getBuilderName().equals(ModelProjects.BUILDER));
  }

  private void setBuilders(Stream<ICommand> builders) throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setBuildSpec(builders.toArray(ICommand[]::new));
    project.setDescription(description, null);
  }
}
