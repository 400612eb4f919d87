package org.quasitree.ui.tests.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quasitree.ui.tests.workspace.Models.TOWN;
import static org.quasitree.ui.tests.workspace.Models.endless;
import static org.quasitree.ui.tests.workspace.Models.message;
import static org.quasitree.ui.tests.workspace.Models.objective;
import static org.quasitree.ui.tests.workspace.Models.results;
import static org.quasitree.ui.tests.workspace.Models.resultsOf;
import static org.quasitree.ui.tests.workspace.Models.state;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.quasitree.ui.tests.harness.Ui;
import org.quasitree.ui.tests.harness.WorkbenchCase;
import org.quasitree.workspace.Freshness;
import org.quasitree.workspace.ModelProjects;
import org.quasitree.workspace.ResultStore;
import org.quasitree.workspace.Snapshot;
import org.quasitree.workspace.TimeLimit;

class LifecycleTest extends WorkbenchCase {
  private final ResultStore store = ResultStore.get();

  @AfterEach
  void buildAutomaticallyAgain() throws CoreException {
    Job.getJobManager().cancel(ModelProjects.JOBS);
    setAutoBuilding(true);
  }

  @Test
  void aLongSolveHoldsUpNeitherASaveNorAnotherModelAndStaysCancelled() throws Exception {
    IFile slow = startEndlessModel();

    IFile quick = project.write("quick.gnet", TOWN.getBytes(StandardCharsets.UTF_8));
    Ui.waitUntil(
        "the small model has results", project.file("results/quick/scenarios.csv")::exists);
    assertEquals(100, objective(quick), 1e-9);
    assertEquals(Freshness.SOLVING, state(slow).freshness());

    Stream.of(Job.getJobManager().find(ModelProjects.JOBS))
        .filter(job -> job.getName().endsWith("slow.gnet"))
        .forEach(Job::cancel);
    project.save("quick.gnet", TOWN + "\n");
    assertEquals(Freshness.CANCELLED, state(slow).freshness());
    assertEquals(resultsOf("quick", "base"), results(project));
  }

  @Test
  void savingAModelReplacesItsRunningSolve() throws Exception {
    IFile model = startEndlessModel();

    project.save("slow.gnet", TOWN);

    assertEquals(100, objective(model), 1e-9);
    assertEquals(Freshness.CURRENT, state(model).freshness());
  }

  @Test
  void theTimeLimitStopsAScenarioAndIsAppliedToARunningSolve() throws Exception {
    IFile model = startEndlessModel();

    TimeLimit.set(project.resource(), Optional.of(Duration.ofMillis(50)));
    Ui.settle();

    assertEquals("stopped", state(model).outcomes().get(0).status().label());
    assertTrue(message(project.markers("slow.gnet").get(0)).contains("time limit"));
  }

  @Test
  void withoutAutomaticBuildingAResultIsOutdatedUntilABuildWhichWaitsForIt() throws Exception {
    IFile model = project.save("plan.gnet", TOWN);
    setAutoBuilding(false);

    project.save("plan.gnet", TOWN.replace("cost 2", "cost 3"));
    assertEquals(Freshness.CHANGED, state(model).freshness());
    assertEquals(100, objective(model), 1e-9);

    project.resource().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    assertTrue(project.read("results/plan/scenarios.csv").contains("base,optimal,150"));
  }

  @Test
  void aCleanRemovesOnlyWhatTheBuilderWrote() throws Exception {
    project.save("plan.gnet", TOWN.replace("60", "40"));
    IFile notes = project.save("results/plan/base/notes.txt", "mine");
    project.save("results/kept/arcs.csv", "mine too");
    project.save("plan.gnet", TOWN.replace("60", "41"));
    assertFalse(notes.isDerived(IResource.CHECK_ANCESTORS));
    setAutoBuilding(false);

    project.resource().build(IncrementalProjectBuilder.CLEAN_BUILD, null);
    Ui.settle();

    assertEquals(Set.of("plan/base/notes.txt", "kept/arcs.csv"), results(project));
    assertFalse(project.file("results/plan/scenarios.csv").exists());
    assertEquals(List.of(), project.markers("plan.gnet"));
  }

  @Test
  void theResultAndThePreviousOneComeBackAfterTheProjectIsReopened() throws Exception {
    project.save("plan.gnet", TOWN);
    IFile model = project.save("plan.gnet", TOWN.replace("45", "27"));

    reopen();
    assertEquals(60, state(model).outcomes().get(0).objective(), 1e-9);
    store.load(model);
    Ui.settle();

    assertEquals(60, objective(model), 1e-9);
    Snapshot previous = state(model).previous().get("base");
    assertEquals(50, previous.flow(previous.names().findArc("pipe")), 1e-9);
    assertEquals(2 / 0.9, previous.price(previous.names().findNode("Town")), 1e-9);
  }

  @Test
  void anUnchangedModelIsNotSolvedAgainUntilItsResultIsWanted() throws Exception {
    IFile model = project.save("plan.gnet", TOWN);

    store.unload(project.resource());
    store.models(project.resource());
    Ui.settle();

    assertEquals(Freshness.CURRENT, state(model).freshness());
    assertEquals(List.of(), state(model).scenarios());
  }

  @Test
  void markersThatACrashHasLostAreMadeAgain() throws Exception {
    project.save("plan.gnet", TOWN.replace("60", "40"));
    project.markers("plan.gnet").get(0).delete();

    store.unload(project.resource());
    store.models(project.resource());
    Ui.settle();

    assertEquals(2, project.markers("plan.gnet").size());
  }

  @Test
  void damagedMetadataCostsOnlyThePreviousResult() throws Exception {
    project.save("plan.gnet", TOWN);
    IFile model = project.save("plan.gnet", TOWN.replace("45", "27"));
    try (Stream<Path> all =
        Files.walk(project.resource().getWorkingLocation(ModelProjects.BUNDLE).toPath())) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        byte[] bytes = Files.readAllBytes(file);
        bytes[20] = Byte.MAX_VALUE;
        Files.write(file, bytes);
      }
    }

    reopen();

    assertEquals(60, objective(model), 1e-9);
    assertEquals(Map.of(), state(model).previous());
  }

  @Test
  void askingAboutAProjectWhileItIsDeletedStartsNoBuild() throws Exception {
    project.save("plan.gnet", TOWN);
    Path folder = project.resource().getLocation().toPath();
    List<Job> started = new ArrayList<>();
    IResourceChangeListener asker =
        event -> {
          store.models(project.resource());
          started.addAll(List.of(Job.getJobManager().find(project.resource())));
        };
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(asker, IResourceChangeEvent.PRE_DELETE);
    try {
      project.resource().delete(true, null);
    } finally {
      ResourcesPlugin.getWorkspace().removeResourceChangeListener(asker);
    }
    Ui.settle();

    assertEquals(List.of(), started);
    assertFalse(Files.exists(folder));
  }

  @Test
  void takingTheNatureAwayTakesTheBuilderAndTheMarkers() throws Exception {
    project.save("plan.gnet", "node");
    IProjectDescription description = project.resource().getDescription();
    description.setNatureIds(new String[0]);

    project.resource().setDescription(description, null);
    Ui.settle();

    assertEquals(0, project.resource().getDescription().getBuildSpec().length);
    assertEquals(List.of(), project.markers("plan.gnet"));
  }

  private IFile startEndlessModel() throws CoreException {
    IFile model = project.write("slow.gnet", endless().getBytes(StandardCharsets.UTF_8));
    Ui.waitUntil(
        "it is being solved",
        () ->
            store.state(model).filter(state -> state.freshness() == Freshness.SOLVING).isPresent());
    return model;
  }

  private void reopen() throws CoreException {
    project.resource().close(null);
    project.resource().open(null);
    store.models(project.resource());
    Ui.settle();
  }

  private static void setAutoBuilding(boolean on) throws CoreException {
    IWorkspaceDescription description = ResourcesPlugin.getWorkspace().getDescription();
    description.setAutoBuilding(on);
    ResourcesPlugin.getWorkspace().setDescription(description);
  }
}
