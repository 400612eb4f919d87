package org.quasitree.ui.wizards;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.quasitree.ui.Operations;
import org.quasitree.workspace.ModelProjects;
import org.quasitree.workspace.ResultStore;

/** Asks which model, old or new, is to include the data file. */
@NonNullByDefault({})
final class DestinationPage extends WizardPage {
  private final DataFilePage source;
  private final IResource selected;
  private Combo project;
  private Combo model;
  private Label outcome;
  private Path suggestedFor;

  /** Makes the page, which suggests the selected model or project, if there is one. */
  DestinationPage(DataFilePage source, IResource selected) {
    super("destination");
    this.source = source;
    this.selected = selected;
    setTitle("Destination");
    setDescription("Choose the model that includes the file, or name a new one.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    project = combo(page, "&Project:");
    model = combo(page, "&Model:");
    outcome = new Label(page, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).indent(0, 8).applyTo(outcome);
    project.setItems(
        Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .filter(ModelProjects::isModelProject)
            .map(IProject::getName)
            .toArray(String[]::new));
    project.addListener(SWT.Modify, event -> listModels());
    model.addListener(SWT.Modify, event -> validate());
    setControl(page);
    setPageComplete(false);
  }

  @Override
  public void setVisible(boolean visible) {
    if (visible) {
      source
          .preview()
          .map(Preview::file)
          .filter(file -> !file.equals(suggestedFor))
          .ifPresent(this::suggest);
      validate();
    }
    super.setVisible(visible);
  }

  /** Returns the import that the two pages describe, if the names are sound. */
  Optional<DataImport> dataImport() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    String projectName = project.getText().strip();
    String modelName = model.getText().strip();
    IPath path = IPath.fromOSString("/" + projectName + "/" + modelName);
    if (modelName.isEmpty()
        || !workspace.validateName(projectName, IResource.PROJECT).isOK()
        || !workspace.validatePath(path.toString(), IResource.FILE).isOK()
        || !projectName.equals(path.segment(0))) {
      return Optional.empty();
    }
    IFile file = workspace.getRoot().getFile(path);
    IFile named =
        ModelProjects.isModelFile(file)
            ? file
            : workspace.getRoot().getFile(path.addFileExtension(ModelProjects.EXTENSION));
    return source.preview().map(preview -> new DataImport(preview, named));
  }

  private void suggest(Path file) {
    suggestedFor = file;
    String stem = file.getFileName().toString().replaceFirst("(?<=.)\\..*", "");
    if (selected != null && ModelProjects.isModelProject(selected.getProject())) {
      project.setText(selected.getProject().getName());
    } else {
      project.setText(
          project.getItemCount() == 1 ? project.getItem(0) : Operations.freeProjectName(stem));
    }
    boolean onModel = selected != null && ModelProjects.isModelFile(selected);
    model.setText(
        onModel
            ? selected.getProjectRelativePath().toString()
            : stem + "." + ModelProjects.EXTENSION);
  }

  private void listModels() {
    String typed = model.getText();
    model.setItems(
        Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .filter(each -> each.getName().equals(project.getText().strip()))
            .flatMap(each -> ResultStore.get().models(each).stream())
            .map(file -> file.getProjectRelativePath().toString())
            .toArray(String[]::new));
    model.setText(typed);
    validate();
  }

  private void validate() {
    Optional<DataImport> planned = dataImport();
    String problem =
        planned.isEmpty()
            ? "Enter a name for the project and one for the model."
            : planned.get().obstacle().orElse("");
    setErrorMessage(problem.isEmpty() ? null : problem);
    setPageComplete(problem.isEmpty());
    outcome.setText(problem.isEmpty() ? describe(planned.get()).replace("&", "&&") : "");
  }

  private static String describe(DataImport planned) {
    IFile file = planned.model();
    String creation =
        file.getProject().exists()
            ? ""
            : "The project " + file.getProject().getName() + " will be created.\n";
    return creation
        + file.getName()
        + (file.exists() ? " will gain" : " will be created with")
        + " this line:\n\n    "
        + planned.statement();
  }

  private static Combo combo(Composite page, String label) {
    new Label(page, SWT.NONE).setText(label);
    Combo combo = new Combo(page, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
    return combo;
  }
}
