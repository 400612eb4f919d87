package org.quasitree.workspace;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;

/**
 * The state of every model in the workspace. No question blocks, so any thread may ask any. What is
 * not known yet is fetched in the background, and the listeners are told.
 */
public final class ResultStore {
  private static final ResultStore INSTANCE = new ResultStore();

  private final Map<IProject, ProjectBuild> projects = new ConcurrentHashMap<>();
  private final Set<IProject> leaving = ConcurrentHashMap.newKeySet();
  private final ListenerList<Consumer<IFile>> listeners = new ListenerList<>(ListenerList.IDENTITY);

  private ResultStore() {}

  /** Returns the workspace's store. */
  public static ResultStore get() {
    return INSTANCE;
  }

  /** Returns a model's state; nothing for any other file, such as one that a model includes. */
  public Optional<ModelState> state(IFile model) {
    return project(model.getProject())
        .flatMap(project -> project.model(model))
        .map(ModelBuild::state);
  }

  /** Returns the models of a project, in the order of their paths. */
  public List<IFile> models(IProject project) {
    return sorted(project(project).stream().flatMap(build -> build.models().stream()));
  }

  /** Returns the models that read a file, which for a model is that model itself. */
  public List<IFile> modelsUsing(IFile file) {
    project(file.getProject());
    IPath location = file.getLocation();
    return location == null
        ? List.of()
        : sorted(builds().filter(model -> model.inputs().contains(location.toPath())));
  }

  /** Asks for a model's whole result, of which a restart leaves only the outcomes. */
  public void load(IFile model) {
    project(model.getProject()).ifPresent(project -> project.load(model));
  }

  /** Has a model solved, even if nothing has changed or automatic building is off. */
  public void solveAgain(IFile model) {
    project(model.getProject()).ifPresent(project -> project.solveAgain(model));
  }

  /** Adds a listener that is told, on any thread, of each model that changes, comes or goes. */
  public void addListener(Consumer<IFile> listener) {
    listeners.add(listener);
  }

  /** Removes a listener. */
  public void removeListener(Consumer<IFile> listener) {
    listeners.remove(listener);
  }

  /** Drops all that is held of a project in memory, as closing it or the workbench does. */
  public void unload(IProject project) {
    ProjectBuild build = projects.remove(project);
    if (build != null) {
      build.close();
    }
  }

  /** Returns the build of a model project, which at first looks at what the last run left. */
  Optional<ProjectBuild> project(IProject project) {
    if (!ModelProjects.isModelProject(project)) {
      return Optional.empty();
    }
    ProjectBuild fresh;
    synchronized (projects) {
      if (leaving.contains(project) || projects.containsKey(project)) {
        return Optional.ofNullable(projects.get(project));
      }
      fresh = new ProjectBuild(project, this::announce);
      projects.put(project, fresh);
    }
    fresh.schedule();
    return Optional.of(fresh);
  }

  /**
   * Unloads a project that is about to be closed or deleted. It still looks open meanwhile, and a
   * mere question about it must not start a build that writes into it.
   */
  void suspend(IProject project) {
    synchronized (projects) {
      leaving.add(project);
    }
    unload(project);
  }

  /** Ends a suspension, and returns the project's build if it has stayed or come back. */
  Optional<ProjectBuild> resume(IProject project) {
    leaving.remove(project);
    return project(project);
  }

  Set<IProject> loadedProjects() {
    return Set.copyOf(projects.keySet());
  }

  Stream<ModelBuild> builds() {
    return projects.values().stream().flatMap(project -> project.models().stream());
  }

  /** Outdates a model, and has it solved if building is automatic. */
  void inputsChanged(ModelBuild model) {
    model.touched();
    project(model.model().getProject()).ifPresent(Job::schedule);
  }

  private void announce(IFile model) {
    for (Consumer<IFile> listener : listeners) {
      SafeRunner.run(() -> listener.accept(model));
    }
  }

  private static List<IFile> sorted(Stream<ModelBuild> models) {
    return models
        .map(ModelBuild::model)
        .sorted(Comparator.comparing(file -> file.getFullPath().toString()))
        .toList();
  }
}
