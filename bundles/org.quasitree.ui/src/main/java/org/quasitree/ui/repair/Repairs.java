package org.quasitree.ui.repair;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.quasitree.io.read.ReadMonitor;
import org.quasitree.io.read.ReadOptions;
import org.quasitree.lang.Built;
import org.quasitree.lang.Edit;
import org.quasitree.lang.Model;
import org.quasitree.lang.Relaxation;
import org.quasitree.model.Origin;
import org.quasitree.run.ScenarioResult;
import org.quasitree.ui.Cancellation;
import org.quasitree.ui.Sources;
import org.quasitree.workspace.Freshness;
import org.quasitree.workspace.ModelProjects;
import org.quasitree.workspace.ModelState;
import org.quasitree.workspace.Repair;
import org.quasitree.workspace.ResultStore;
import org.quasitree.workspace.TextFiles;

/**
 * Relaxes a limit in its file's editor, as one step that Undo takes back, and saves the file so
 * that the model is solved again. All of this is for the UI thread.
 */
public final class Repairs {
  private static final String TITLE = "Relax a Limit";

  private Repairs() {}

  /** Returns whether a limit's line is one that can be edited here. */
  public static boolean isPossible(IFile model, Origin origin) {
    return origin.line() > 0
        && Sources.fileOf(model, origin).filter(TextFiles::isEditable).isPresent();
  }

  /** Makes a repair of a scenario's conflict, or says in a dialog why it cannot. */
  public static void apply(
      IWorkbenchPage page, IFile model, String scenario, Origin origin, Repair repair) {
    Optional<IFile> file = Sources.fileOf(model, origin);
    Optional<ITextEditor> opened = file.flatMap(found -> Sources.edit(page, found));
    if (opened.isEmpty()) {
      return;
    }
    ITextEditor editor = opened.get();
    Shell shell = editor.getSite().getShell();
    if (editor.isDirty() || !isStillNeeded(model, scenario, repair)) {
      MessageDialog.openInformation(
          shell,
          TITLE,
          "The model has changed since this conflict was found. Save it, let it solve, and try again.");
      return;
    }
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    String text = document.get();
    List<Edit> edits = new ArrayList<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor ->
                  find(model, scenario, origin, text, repair, monitor).ifPresent(edits::add));
      if (edits.isEmpty()) {
        Sources.open(page, model, origin);
        MessageDialog.openInformation(
            shell,
            TITLE,
            "No single number in this file states that limit, so it has to be changed by hand.\n\n"
                + repair.label()
                + ".");
      } else if (!(editor instanceof ITextEditorExtension2 guarded)
          || guarded.validateEditorInputState()) {
        replace(editor, document, edits.get(0));
      }
    } catch (InvocationTargetException | BadLocationException e) {
      StatusManager.getManager()
          .handle(
              Status.error("Cannot relax the limit", e), StatusManager.SHOW | StatusManager.LOG);
    } catch (InterruptedException cancelled) {
      return;
    }
  }

  /** An amount is only right for the files that it was worked out from. */
  private static boolean isStillNeeded(IFile model, String scenario, Repair repair) {
    Optional<ModelState> state = ResultStore.get().state(model);
    if (state.isEmpty() || state.get().scenarios().isEmpty()) {
      return state.isEmpty() || state.get().freshness() != Freshness.CHANGED;
    }
    return !state.get().isOutdated()
        && state.get().scenario(scenario).flatMap(ScenarioResult::conflict).stream()
            .flatMap(conflict -> conflict.items().stream())
            .anyMatch(item -> Repair.of(item).equals(Optional.of(repair)));
  }

  private static Optional<Edit> find(
      IFile model,
      String scenario,
      Origin origin,
      String text,
      Repair repair,
      IProgressMonitor monitor)
      throws InvocationTargetException, InterruptedException {
    Path file = Path.of(origin.source().file());
    Optional<Edit> inModel =
        Relaxation.edit(text, origin.line(), side(repair), Math.abs(repair.to() - repair.from()));
    if (inModel.isPresent() || file.toString().endsWith("." + ModelProjects.EXTENSION)) {
      return inModel;
    }
    ReadMonitor reading = Cancellation.of(monitor);
    try {
      Built built =
          Model.load(List.of(model.getLocation().toPath()), ReadOptions.NONE, reading)
              .build(scenario, Map.of(), reading);
      ReadOptions options =
          built.imports().entrySet().stream()
              .filter(entry -> entry.getKey().normalize().equals(file.normalize()))
              .map(entry -> entry.getValue().options())
              .findFirst()
              .orElse(ReadOptions.NONE);
      return new DataRelaxation(file.getFileName().toString(), options, reading)
          .edit(text, origin.line(), repair);
    } catch (IOException e) {
      throw new InvocationTargetException(e);
    } catch (CancellationException e) {
      throw new InterruptedException();
    }
  }

  private static Relaxation.Side side(Repair repair) {
    return switch (repair.kind()) {
      case NODE_LOW -> Relaxation.Side.NODE_LOW;
      case NODE_HIGH -> Relaxation.Side.NODE_HIGH;
      case ARC_MIN -> Relaxation.Side.MIN;
      case ARC_MAX -> Relaxation.Side.MAX;
    };
  }

  private static void replace(ITextEditor editor, IDocument document, Edit edit)
      throws BadLocationException {
    IRewriteTarget target = editor.getAdapter(IRewriteTarget.class);
    target.beginCompoundChange();
    try {
      document.replace(edit.offset(), edit.length(), edit.replacement());
    } finally {
      target.endCompoundChange();
    }
    editor.selectAndReveal(edit.offset(), edit.replacement().length());
    editor.getSite().getPage().saveEditor(editor, false);
  }
}
