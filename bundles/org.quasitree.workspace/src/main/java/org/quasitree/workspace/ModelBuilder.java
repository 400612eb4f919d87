package org.quasitree.workspace;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Has a project's changed models solved. An automatic build locks the whole workspace, so the
 * solves run in jobs of their own, and only a build that holds no lock waits for them.
 */
@NonNullByDefault({})
public final class ModelBuilder extends IncrementalProjectBuilder {
  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) {
    ResultStore.get().resume(getProject()).ifPresent(project -> build(project, kind, monitor));
    return null;
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    Optional<ProjectBuild> project = ResultStore.get().resume(getProject());
    if (project.isPresent()) {
      project.get().clean(SubMonitor.convert(monitor));
    }
  }

  @Override
  public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    return null;
  }

  private void build(ProjectBuild project, int kind, IProgressMonitor monitor) {
    IResourceDelta delta = getDelta(getProject());
    if (kind == AUTO_BUILD && delta != null && !mayMatter(delta)) {
      return;
    }
    if (kind == FULL_BUILD) {
      project.models().forEach(ModelBuild::distrust);
    } else if (kind == INCREMENTAL_BUILD) {
      project.models().forEach(ModelBuild::retry);
    }
    project.build();
    if (Job.getJobManager().currentRule() == null) {
      await(monitor);
    }
  }

  private void await(IProgressMonitor monitor) {
    try {
      Job.getJobManager().join(getProject(), monitor);
    } catch (OperationCanceledException e) {
      Job.getJobManager().cancel(getProject());
      throw e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Any file may be one that a model reads, but the writing of results calls for no build. */
  private static boolean mayMatter(IResourceDelta delta) {
    if (ChangeListener.changesFile(delta)) {
      return delta.getKind() == IResourceDelta.REMOVED || !delta.getResource().isDerived();
    }
    return Stream.of(delta.getAffectedChildren()).anyMatch(ModelBuilder::mayMatter);
  }
}
