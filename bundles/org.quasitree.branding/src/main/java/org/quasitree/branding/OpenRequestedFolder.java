package org.quasitree.branding;

import java.nio.file.Path;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.quasitree.ui.OpenFolder;

/** Opens the folder of {@code quasitree workbench DIR} once the workbench is up. */
public final class OpenRequestedFolder implements IStartup {
  @Override
  public void earlyStartup() {
    String folder = System.getProperty("quasitree.open");
    if (folder != null) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench
          .getDisplay()
          .asyncExec(() -> OpenFolder.open(workbench.getWorkbenchWindows()[0], Path.of(folder)));
    }
  }
}
