package org.quasitree.ui;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.quasitree.run.ScenarioResult;
import org.quasitree.workspace.ModelState;
import org.quasitree.workspace.ResultStore;

/**
 * The model, the scenario and the selection that the views and editors of one page share. The model
 * is that of the file last worked on or picked. All of this is for the UI thread.
 */
public final class ActiveModel {
  private static final String KEY = ActiveModel.class.getName();

  /** What has changed. */
  public enum Change {
    /** Another model is active, or none; all else has changed with it. */
    MODEL,
    /** The model has a new result, or its result has become outdated or current. */
    STATE,
    /** Another scenario is active. */
    SCENARIO,
    /** Other nodes or arcs are selected. */
    SELECTION
  }

  /** Follows the changes. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Is told of a change.
     *
     * @param source whoever changed the selection, so that it can pass over its own change
     */
    void changed(Change change, @Nullable Object source);
  }

  private final ResultStore store = ResultStore.get();
  private final ListenerList<Listener> listeners = new ListenerList<>(ListenerList.IDENTITY);
  private final ChosenScenarios scenarios = new ChosenScenarios();
  private @Nullable IResource focus;
  private Optional<ModelState> state = Optional.empty();
  private NetworkSelection selection = NetworkSelection.EMPTY;

  private ActiveModel(IWorkbenchPage page, Shell shell) {
    Display display = shell.getDisplay();
    AtomicBoolean pending = new AtomicBoolean();
    Consumer<IFile> onChange =
        model -> {
          if (!pending.getAndSet(true) && !display.isDisposed()) {
            display.asyncExec(
                () -> {
                  pending.set(false);
                  if (!shell.isDisposed()) {
                    resolve();
                  }
                });
          }
        };
    store.addListener(onChange);
    shell.addListener(SWT.Dispose, event -> store.removeListener(onChange));
    new FocusTracker(this).follow(page);
  }

  /** Returns the one of a page. */
  public static ActiveModel of(IWorkbenchPage page) {
    Shell shell = page.getWorkbenchWindow().getShell();
    if (shell.getData(KEY) instanceof ActiveModel known) {
      return known;
    }
    ActiveModel fresh = new ActiveModel(page, shell);
    shell.setData(KEY, fresh);
    return fresh;
  }

  /** Returns the active model's file. */
  public Optional<IFile> model() {
    return state.map(ModelState::model);
  }

  /** Returns the active model's state, which is the same until the listeners are told. */
  public Optional<ModelState> state() {
    return state;
  }

  /** Returns the name of the active model's active scenario. */
  public String scenario() {
    return state.map(this::scenarioOf).orElse(ScenarioResult.BASE);
  }

  /** Returns the scenario last chosen for any model, or its first while it has no such one. */
  public String scenarioOf(ModelState model) {
    String chosen = scenarios.get(model.model());
    return model.scenarios().isEmpty() || model.scenario(chosen).isPresent()
        ? chosen
        : model.scenarios().get(0).name();
  }

  /** Returns the result of the active scenario. */
  public Optional<ScenarioResult> result() {
    return state.flatMap(model -> model.scenario(scenario()));
  }

  /** Returns the selected nodes and arcs. */
  public NetworkSelection selection() {
    return selection;
  }

  /** Makes a model active, or one that reads the given file, or one of the given project. */
  public void setModel(IResource resource) {
    focus = resource;
    resolve();
  }

  /** Makes a scenario of the active model active. */
  public void setScenario(String name) {
    String before = scenario();
    model().ifPresent(model -> scenarios.set(model, name));
    if (!scenario().equals(before)) {
      fire(Change.SCENARIO, null);
    }
  }

  /** Selects nodes and arcs on behalf of a source, such as the view in which they were picked. */
  public void select(NetworkSelection value, @Nullable Object source) {
    if (!value.equals(selection)) {
      selection = value;
      fire(Change.SELECTION, source);
    }
  }

  /** Adds a listener. */
  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  /** Removes a listener. */
  public void removeListener(Listener listener) {
    listeners.remove(listener);
  }

  /** The file in focus may turn out to be a model's only after its project has been built. */
  private void resolve() {
    List<IFile> candidates = List.of();
    if (focus instanceof IFile file) {
      candidates = store.modelsUsing(file);
    } else if (focus instanceof IProject project) {
      candidates = store.models(project);
    }
    Optional<IFile> before = model();
    boolean stay = candidates.isEmpty() || before.filter(candidates::contains).isPresent();
    Optional<ModelState> next =
        (stay ? before : Optional.of(candidates.get(0))).flatMap(store::state);
    if (next.equals(state)) {
      return;
    }
    state = next;
    model().ifPresent(store::load);
    if (model().equals(before)) {
      fire(Change.STATE, null);
    } else {
      selection = NetworkSelection.EMPTY;
      fire(Change.MODEL, null);
    }
  }

  private void fire(Change change, @Nullable Object source) {
    for (Listener listener : listeners) {
      SafeRunner.run(() -> listener.changed(change, source));
    }
  }
}
