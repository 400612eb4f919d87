package org.quasitree.branding;

import java.nio.file.Path;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.quasitree.ui.OpenFolder;

/** Readies the window, and opens the folder of {@code quasitree workbench DIR}. */
public final class Startup implements IStartup {
  private static final String SIZED = "windowSized";

  @Override
  public void earlyStartup() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench.getDisplay().asyncExec(() -> ready(workbench.getWorkbenchWindows()[0]));
  }

  private static void ready(IWorkbenchWindow window) {
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.quasitree.branding");
    if (!preferences.getBoolean(SIZED, false)) {
      preferences.putBoolean(SIZED, true);
      enlarge(window.getShell());
    }
    String folder = System.getProperty("quasitree.open");
    if (folder != null) {
      OpenFolder.open(window, Path.of(folder));
    }
  }

  /** Eclipse's first window is too small for an editor, a drawing and a table side by side. */
  private static void enlarge(Shell shell) {
    Rectangle screen = shell.getMonitor().getClientArea();
    int width = Math.min(1440, screen.width);
    int height = Math.min(900, screen.height);
    shell.setBounds(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height);
  }
}
