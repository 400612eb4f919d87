package org.quasitree.ui.project;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;
import org.quasitree.workspace.ResultStore;

/** Solves the selected models, as after a cancelled solve or while automatic building is off. */
public final class SolveAgainHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    ResultStore store = ResultStore.get();
    for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
      IFile file = Adapters.adapt(selected, IFile.class);
      if (file != null) {
        store.modelsUsing(file).forEach(store::solveAgain);
      }
    }
    return null;
  }
}
