package org.quasitree.views.drawing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.quasitree.views.canvas.Gestures;
import org.quasitree.views.canvas.Picture;
import org.quasitree.views.canvas.SceneCanvas;
import org.quasitree.views.common.Icons;

/** The commands of a drawing, in its view's tool bar and menu and in its own context menu. */
public final class DrawingActions {
  private DrawingActions() {}

  public static void contribute(DrawingPane pane, IActionBars bars, IAction showSource) {
    SceneCanvas canvas = pane.canvas();
    IAction fit = Icons.action("&Fit to View", "fit", canvas::fit);
    IAction export = Icons.action("&Export as SVG or PNG...", "export", () -> chooseFile(pane));
    IAction reset = Icons.action("&Reset Layout", "", pane::resetLayout);
    IToolBarManager tools = bars.getToolBarManager();
    tools.add(Icons.action("Zoom In", "zoom-in", () -> canvas.zoom(Gestures.ZOOM_STEP)));
    tools.add(Icons.action("Zoom Out", "zoom-out", () -> canvas.zoom(1 / Gestures.ZOOM_STEP)));
    tools.add(fit);
    tools.add(export);
    bars.getMenuManager().add(reset);
    bars.getMenuManager().add(export);
    MenuManager menu = new MenuManager();
    menu.add(showSource);
    menu.add(new Separator());
    List.of(fit, reset, export).forEach(menu::add);
    canvas.setMenu(menu.createContextMenu(canvas));
  }

  private static void chooseFile(DrawingPane pane) {
    Shell shell = pane.canvas().getShell();
    if (pane.drawing().isEmpty()) {
      MessageDialog.openInformation(shell, "Export Drawing", "There is no drawing to export yet.");
      return;
    }
    Drawing drawing = pane.drawing().get();
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export Drawing");
    dialog.setFilterNames(new String[] {"SVG drawing (*.svg)", "PNG image (*.png)"});
    dialog.setFilterExtensions(new String[] {"*.svg", "*.png"});
    dialog.setOverwrite(true);
    IPath folder = drawing.model().getParent().getLocation();
    dialog.setFilterPath(folder == null ? null : folder.toOSString());
    dialog.setFileName(drawing.model().getFullPath().removeFileExtension().lastSegment() + ".svg");
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    boolean typed = chosen.toLowerCase(Locale.ROOT).matches(".*\\.(svg|png)");
    Path file = Path.of(typed ? chosen : chosen + (dialog.getFilterIndex() == 1 ? ".png" : ".svg"));
    // The dialog has asked only about the name as it was typed.
    if (typed
        || !Files.exists(file)
        || MessageDialog.openQuestion(shell, "Export Drawing", file + " exists. Replace it?")) {
      export(new Picture(drawing.scene(), drawing.legend(), shell.getDisplay()), file);
    }
  }

  /** Writes a picture in a job: as PNG if the file's name ends so, and otherwise as SVG. */
  public static void export(Picture picture, Path file) {
    Display display = Display.getCurrent();
    boolean png = file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
    FileJob.run(
        "Exporting " + file.getFileName(),
        null,
        monitor -> {
          try {
            Saving.replace(file, png ? picture.png() : picture.svg());
          } catch (IOException e) {
            display.asyncExec(
                () -> MessageDialog.openError(null, "Export Drawing", e.getMessage()));
            return;
          }
          for (IFile written :
              ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
            written.refreshLocal(IResource.DEPTH_ZERO, monitor);
          }
        });
  }
}
