package org.quasitree.ui;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.statushandlers.StatusManager;
import org.quasitree.io.text.Names;
import org.quasitree.model.Origin;
import org.quasitree.run.results.FileErrors;
import org.quasitree.workspace.TextFiles;

/** Tells a line of a file that no editor can open. */
final class Excerpt {
  private static final int LONGEST_LINE = 500;

  private Excerpt() {}

  static void show(IWorkbenchWindow window, Origin origin) {
    String title = "Source Line";
    if (!origin.source().sheet().isEmpty()) {
      String place = "This is row %d of the sheet %s in %s.";
      MessageDialog.openInformation(
          window.getShell(),
          title,
          String.format(
              Locale.ROOT,
              place,
              origin.line(),
              Names.quote(origin.source().sheet()),
              origin.source().file()));
      return;
    }
    StringBuilder text = new StringBuilder();
    try {
      window
          .getWorkbench()
          .getProgressService()
          .busyCursorWhile(monitor -> text.append(read(origin, monitor)));
      MessageDialog.openInformation(window.getShell(), title, origin + "\n\n" + text);
    } catch (InvocationTargetException e) {
      StatusManager.getManager().handle(Status.error("Cannot read " + origin, e.getCause()));
    } catch (InterruptedException cancelled) {
      return;
    }
  }

  private static String read(Origin origin, IProgressMonitor monitor) throws InterruptedException {
    try (BufferedReader in =
        new BufferedReader(TextFiles.asImported(Path.of(origin.source().file())).open())) {
      String line = "";
      for (int number = 0; number < origin.line() && line != null; number++) {
        line = in.readLine();
        if (monitor.isCanceled()) {
          throw new InterruptedException();
        }
      }
      return line == null ? "The file no longer has that line." : Names.shorten(line, LONGEST_LINE);
    } catch (IOException e) {
      return "The file cannot be read: " + FileErrors.reason(e);
    }
  }
}
