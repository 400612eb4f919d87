package org.quasitree.ui.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.quasitree.ui.Operations;
import org.quasitree.workspace.ModelProjects;

/** Shows how a data file is understood, and then has a model include it. */
@NonNullByDefault({})
public final class ImportDataWizard extends Wizard implements IImportWizard {
  private DataFilePage source;
  private DestinationPage destination;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Import Network Data");
    setNeedsProgressMonitor(true);
    IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
    boolean onData =
        selected instanceof IFile
            && !ModelProjects.isModelFile(selected)
            && selected.getLocation() != null;
    source = new DataFilePage(onData ? selected.getLocation().toOSString() : "");
    destination = new DestinationPage(source, selected);
  }

  @Override
  public void addPages() {
    addPage(source);
    addPage(destination);
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == destination && super.canFinish();
  }

  @Override
  public boolean performFinish() {
    DataImport planned = destination.dataImport().orElseThrow();
    if (!Operations.run(
        getContainer(),
        "Cannot import " + planned.preview().file().getFileName(),
        planned::perform)) {
      return false;
    }
    Operations.present(PlatformUI.getWorkbench().getActiveWorkbenchWindow(), planned.model());
    return true;
  }
}
