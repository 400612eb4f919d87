package org.quasitree.ui.tests.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.quasitree.ui.tests.workspace.Models.PIPES;
import static org.quasitree.ui.tests.workspace.Models.TOWN;
import static org.quasitree.ui.tests.workspace.Models.TOWN_WITH_TABLE;
import static org.quasitree.ui.tests.workspace.Models.lines;
import static org.quasitree.ui.tests.workspace.Models.objective;
import static org.quasitree.ui.tests.workspace.Models.results;
import static org.quasitree.ui.tests.workspace.Models.resultsOf;
import static org.quasitree.ui.tests.workspace.Models.state;

import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.junit.jupiter.api.Test;
import org.quasitree.ui.tests.harness.TestProject;
import org.quasitree.ui.tests.harness.Ui;
import org.quasitree.ui.tests.harness.WorkbenchCase;
import org.quasitree.workspace.Freshness;
import org.quasitree.workspace.Markers;
import org.quasitree.workspace.ModelState;
import org.quasitree.workspace.ResultStore;

class BuilderTest extends WorkbenchCase {
  @Test
  void aSavedModelIsSolvedMarkedWhenBrokenAndClearedWhenMended() throws Exception {
    IFile model = project.save("sub/plan.gnet", TOWN);
    assertEquals(100, objective(model), 1e-9);
    assertEquals(resultsOf("sub/plan", "base"), results(project));
    assertTrue(project.read("results/sub/plan/scenarios.csv").contains("base,optimal,100"));
    assertTrue(project.file("results/sub/plan/base/arcs.csv").isDerived());

    project.save("sub/plan.gnet", TOWN.replace("-> Town", "-> Twon"));
    assertEquals(List.of(4), lines(project.markers("sub/plan.gnet")));
    assertEquals(Set.of(), results(project));
    assertEquals(Freshness.BROKEN, state(model).freshness());
    assertEquals(100, objective(model), 1e-9);

    project.save("sub/plan.gnet", TOWN);
    assertEquals(List.of(), project.markers("sub/plan.gnet"));
    assertFalse(state(model).isOutdated());
    assertEquals(resultsOf("sub/plan", "base"), results(project));
  }

  @Test
  void savingAnIncludedFileSolvesOnlyTheModelsThatReadIt() throws Exception {
    project.save("pipes.csv", PIPES);
    IFile reader = project.save("plan.gnet", TOWN_WITH_TABLE);
    IFile other = project.save("other.gnet", TOWN);
    ModelState untouched = state(other);

    project.save("pipes.csv", PIPES.replace(",2,", ",3,"));

    assertEquals(150, objective(reader), 1e-9);
    assertEquals(100, state(reader).previous().get("base").outcome().objective(), 1e-9);
    assertSame(untouched, state(other));
  }

  @Test
  void aMissingFileIsReadOnceItIsThere() throws Exception {
    IFile model = project.save("plan.gnet", TOWN_WITH_TABLE);
    assertEquals(List.of(3), lines(project.markers("plan.gnet")));

    project.save("pipes.csv", PIPES);

    assertEquals(100, objective(model), 1e-9);
    assertEquals(List.of(), project.markers("plan.gnet"));
  }

  @Test
  void aFileOfAnotherProjectIsFollowedAndLosesItsMarkersWithTheModel() throws Exception {
    TestProject data = new TestProject("data");
    data.resource().create(null);
    data.resource().open(null);
    data.save("pipes.csv", PIPES);
    project.save("plan.gnet", TOWN_WITH_TABLE.replace("pipes", "../data/pipes"));

    data.save("pipes.csv", PIPES.replace("0.9", "much"));
    assertEquals(List.of(2), lines(data.markers("pipes.csv")));

    project.resource().delete(true, null);
    Ui.settle();
    assertEquals(List.of(), data.markers("pipes.csv"));
  }

  @Test
  void anIncludedModelFileIsNoModelOfItsOwn() throws Exception {
    IFile part = project.save("part.gnet", TOWN);
    IFile whole = project.save("whole.gnet", "include \"part.gnet\"\n");

    assertEquals(resultsOf("whole", "base"), results(project));
    assertEquals(List.of(whole), ResultStore.get().modelsUsing(part));
    assertEquals(List.of(whole), ResultStore.get().models(project.resource()));
  }

  @Test
  void renamingMovingAndDeletingAModelLeaveNothingStale() throws Exception {
    project.save("pipes.csv", PIPES.replace("60", "40"));
    project
        .save("plan.gnet", TOWN_WITH_TABLE)
        .move(IPath.fromPortableString("new.gnet"), true, null);
    Ui.settle();
    assertEquals(resultsOf("new", "base"), results(project));
    assertEquals(List.of(2), lines(project.markers("new.gnet")));
    assertEquals(List.of(2), lines(project.markers("pipes.csv")));

    project.resource().getFolder("sub").create(true, true, null);
    project.file("new.gnet").move(IPath.fromPortableString("sub/new.gnet"), true, null);
    Ui.settle();
    assertEquals(Set.of(), results(project));
    assertEquals(List.of(3), lines(project.markers("sub/new.gnet")));
    assertEquals(List.of(), project.markers("pipes.csv"));

    project.save("sub/pipes.csv", PIPES.replace("60", "40"));
    project.file("sub/new.gnet").delete(true, null);
    Ui.settle();
    assertFalse(project.resource().getFolder("results").exists());
    assertEquals(List.of(), project.markers("sub/pipes.csv"));
  }

  @Test
  void aRenamedDataFileTakesNoMarkerWithIt() throws Exception {
    IFile pipes = project.save("pipes.csv", PIPES.replace("60", "40"));
    project.save("plan.gnet", TOWN_WITH_TABLE);

    pipes.move(IPath.fromPortableString("old.csv"), true, null);
    Ui.settle();

    assertEquals(List.of(), project.markers("old.csv"));
    assertEquals(List.of(3), lines(project.markers("plan.gnet")));
    assertEquals(Set.of(), results(project));
  }

  @Test
  void aRenamedScenarioLeavesNoFolderAndNoMarker() throws Exception {
    project.save("plan.gnet", TOWN + "scenario hot { need = 90 }\n");
    assertEquals(List.of(3, 4), lines(project.markers("plan.gnet")));

    project.save("plan.gnet", TOWN + "scenario mild { need = 9 }\n");

    assertEquals(resultsOf("plan", "base", "mild"), results(project));
    assertEquals(List.of(), project.markers("plan.gnet"));
  }

  @Test
  void aRenamedProjectIsBuiltUnderItsNewName() throws Exception {
    project.save("plan.gnet", TOWN.replace("60", "40"));
    TestProject renamed = new TestProject("renamed");

    project.resource().move(renamed.resource().getFullPath(), true, null);
    Ui.settle();

    assertEquals(List.of(3, 4), lines(renamed.markers("plan.gnet")));
    assertEquals(renamed.markers("plan.gnet").size(), Markers.of(renamed.file("plan.gnet")).size());
  }

  @Test
  void deletedResultsAreWrittenAgain() throws Exception {
    project.save("plan.gnet", TOWN);

    project.resource().getFolder("results").delete(true, null);
    Ui.settle();

    assertEquals(resultsOf("plan", "base"), results(project));
  }

  @Test
  void aRebuildStartsFromTheLastBasisEvenAfterAnError() throws Exception {
    String market =
        """
        for i in 1..12 {
          node S[i] supply <= 30
          node D[i] demand 10 + i
          for j in 1..12 {
            arc S[i] -> D[j] cost 5 + (i - j) ^ 2 + i / 7 gain 1 - i / 50 - j / 90 max 9
          }
        }
        """;
    IFile model = project.save("plan.gnet", market);
    assertTrue(pivots(model) > 10);

    project.save("plan.gnet", market + "arc");
    project.save("plan.gnet", market + "# the same network\n");

    assertEquals(0, pivots(model));
  }

  private static long pivots(IFile model) {
    return state(model).scenarios().get(0).optimal().orElseThrow().statistics().pivots();
  }
}
