package org.quasitree.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.quasitree.editor.rename.RenameWizard;
import org.quasitree.editor.text.ToggleComment;

/**
 * Gives the editor its commands and their keys. They exist only in an editor that shows a model, so
 * they take nothing from the other languages of the Generic Editor.
 */
@NonNullByDefault({})
public final class Commands extends Feature {
  /** The command that comments lines out, or in again. */
  public static final String TOGGLE_COMMENT = "org.quasitree.editor.toggleComment";

  /** The command that renames what the caret is on. */
  public static final String RENAME = "org.quasitree.editor.rename";

  private static final String CONTEXT = "org.quasitree.editor.context";

  @Override
  protected void attach(Session session) {
    session.onEditor(
        editor -> {
          editor.getSite().getService(IContextService.class).activateContext(CONTEXT);
          handle(editor, TOGGLE_COMMENT, () -> ToggleComment.run(session.viewer()));
          handle(editor, RENAME, () -> RenameWizard.open(session, editor));
        });
  }

  private static void handle(ITextEditor editor, String command, Runnable action) {
    IHandler handler =
        new AbstractHandler() {
          @Override
          public Object execute(ExecutionEvent event) {
            if (!(editor instanceof ITextEditorExtension2 guarded)
                || guarded.validateEditorInputState()) {
              action.run();
            }
            return null;
          }
        };
    editor.getSite().getService(IHandlerService.class).activateHandler(command, handler);
  }
}
