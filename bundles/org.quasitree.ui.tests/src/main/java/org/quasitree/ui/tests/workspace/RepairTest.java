package org.quasitree.ui.tests.workspace;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.quasitree.ui.tests.workspace.Models.PIPES;
import static org.quasitree.ui.tests.workspace.Models.TOWN;
import static org.quasitree.ui.tests.workspace.Models.TOWN_WITH_TABLE;
import static org.quasitree.ui.tests.workspace.Models.objective;
import static org.quasitree.ui.tests.workspace.Models.state;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quasitree.ui.tests.harness.Ui;
import org.quasitree.ui.tests.harness.Widgets;
import org.quasitree.ui.tests.harness.WorkbenchCase;

class RepairTest extends WorkbenchCase {
  private static final String NARROW = TOWN.replace("max 60", "max 40");

  @Test
  void theQuickFixRaisesAMaxByTheAmountNeededAndUndoTakesItBack() throws Exception {
    IFile model = project.save("plan.gnet", NARROW);
    IMarker error = project.markers("plan.gnet").get(0);
    assertEquals(
        List.of("Lower the demand of Town from 45 to 36", "Raise the max of pipe from 40 to 50"),
        Stream.of(IDE.getMarkerHelpRegistry().getResolutions(error))
            .map(IMarkerResolution::getLabel)
            .toList());

    fix("plan.gnet", "Raise the max");
    assertEquals(TOWN.replace("max 60", "max 50"), project.read("plan.gnet"));
    assertEquals(100, objective(model), 1e-9);
    assertEquals(List.of(), project.markers("plan.gnet"));

    undo("plan.gnet");
    assertEquals(NARROW, project.read("plan.gnet"));
    assertEquals(2, project.markers("plan.gnet").size());
  }

  @Test
  void theEditorsQuickFixListOffersTheRepair() throws Exception {
    project.save("plan.gnet", NARROW);
    ITextEditor editor = project.open("plan.gnet");
    editor.selectAndReveal(NARROW.indexOf("max"), 0);
    Shell window = editor.getSite().getShell();

    editor.getAdapter(ITextOperationTarget.class).doOperation(ISourceViewer.QUICK_ASSIST);
    Table proposals =
        Stream.of(window.getShells())
            .flatMap(popup -> Widgets.all(popup, Table.class).stream())
            .findFirst()
            .orElseThrow();
    assertEquals(List.of("Raise the max of pipe from 40 to 50"), Widgets.row(proposals, 0));
    proposals.notifyListeners(SWT.DefaultSelection, new Event());
    Ui.settle();

    assertEquals(TOWN.replace("max 60", "max 50"), project.read("plan.gnet"));
  }

  @Test
  void aFixMayBeRunFromAJobAsAHoverDoes() throws Exception {
    project.save("plan.gnet", NARROW);
    IMarker pipe = project.markers("plan.gnet").get(1);
    IMarkerResolution resolution = IDE.getMarkerHelpRegistry().getResolutions(pipe)[0];

    Job.createSystem("hover", (ICoreRunnable) monitor -> resolution.run(pipe)).schedule();
    Ui.waitUntil("the markers are gone", () -> !pipe.exists());

    assertEquals(TOWN.replace("max 60", "max 50"), project.read("plan.gnet"));
  }

  @Test
  void aLimitInATableIsFoundAmongEqualNumbers() throws Exception {
    String table = "name,from,to,cost,gain,max\npipe,Lake,Town,40,0.9,40\nspill,Lake,*,40,1,40\n";
    project.save("pipes.csv", table);
    IFile model = project.save("plan.gnet", TOWN_WITH_TABLE);

    fix("plan.gnet", "Raise the max");
    assertEquals(table.replace("0.9,40", "0.9,50"), project.read("pipes.csv"));
    assertEquals(2000, objective(model), 1e-9);

    undo("pipes.csv");
    assertEquals(table, project.read("pipes.csv"));
  }

  @Test
  void aWindowsTableKeepsItsEncodingItsLineEndsAndItsDecimalComma() throws Exception {
    String table = "name;from;to;cost;gain;max\r\nRöhre;Lake;Town;2;0,8;40,5\r\n";
    project.write("pipes.csv", table.getBytes("windows-1252"));
    project.save("plan.gnet", TOWN_WITH_TABLE);

    fix("pipes.csv", "Raise the max");

    assertArrayEquals(
        table.replace("40,5", "56,25").getBytes("windows-1252"),
        project.file("pipes.csv").readAllBytes());
  }

  @Test
  void aDecimalMarkThatOnlyTheIncludeStatesIsKept() throws Exception {
    project.save("pipes.csv", "from;to;draw;max\nLake;Town;2;40\n");
    project.save(
        "plan.gnet",
        TOWN_WITH_TABLE.replace("45", "45.5").replace(".csv\"", ".csv\" decimal comma"));

    fix("pipes.csv", "Raise the max");

    assertEquals("from;to;draw;max\nLake;Town;2;45,5\n", project.read("pipes.csv"));
  }

  @Test
  void anExactSupplyInATableBecomesARange() throws Exception {
    project.save("nodes.csv", "node,supply,demand\nLake,40,\nTown,,50\n");
    IFile model =
        project.save("plan.gnet", "include \"nodes.csv\"\narc Lake -> Town cost 1 gain 0.9\n");

    fix("nodes.csv", "Raise the supply");

    assertTrue(project.read("nodes.csv").contains("Lake,40..55.5556,"), project.read("nodes.csv"));
    assertEquals(50 / 0.9, objective(model), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "net.min, p min 2 1|n 1 7|n 2 -7|a 1 2 0 5 5|, a 1 2 0 7 5",
    "links.csv, 'i,j,k,cost,amplitude,lower_bound,upper_bound|SOURCE,A,0,5,1,0,5|A,SINK,0,0,1,7,9|', 'A,0,5,1,0,7'",
    "lp.mps, NAME lp|ROWS| N cost| E need|COLUMNS| x cost 5 need 1|RHS| rhs need 7|BOUNDS| UP bound x 5|ENDATA|, UP bound x 7"
  })
  void theOtherTextFormatsAreRepairedToo(String name, String lines, String repaired)
      throws Exception {
    project.save(name, lines.replace('|', '\n'));
    IFile model = project.save("plan.gnet", "include \"" + name + "\"\n");

    fix(name, "Raise the max");

    assertTrue(project.read(name).contains(repaired + "\n"), project.read(name));
    assertEquals(35, objective(model), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"\"1,250.0\"|\"1800\"", "1 250|1800", "$1250|$1800", "1.25E+3|1800"})
  void aNumberIsFoundHoweverASpreadsheetWroteIt(String cell, String repaired) throws Exception {
    project.save("pipes.csv", "from,to,cost,max\nLake,Town,1," + cell + "\n");
    project.save("plan.gnet", "node Lake free\nnode Town demand 1800\ninclude \"pipes.csv\"\n");

    fix("pipes.csv", "Raise the max");

    assertEquals("from,to,cost,max\nLake,Town,1," + repaired + "\n", project.read("pipes.csv"));
  }

  @Test
  void aPackedFileIsMarkedButOffersNoFix() throws Exception {
    project.write("pipes.csv.gz", Models.gzipped(PIPES.replace("60", "40")));
    project.save("plan.gnet", TOWN_WITH_TABLE.replace(".csv", ".csv.gz"));

    assertEquals(
        0,
        IDE.getMarkerHelpRegistry().getResolutions(project.markers("pipes.csv.gz").get(0)).length);
  }

  @Test
  void aFixIsRefusedOnceTheTextHasChanged() throws Exception {
    IFile model = project.save("plan.gnet", NARROW);
    IDocument document = Ui.document(project.open("plan.gnet"));
    document.replace(0, 0, "\n");
    StringBuilder said = new StringBuilder();
    Widgets.whenDialogOpens("Relax a Limit", dialog -> said.append(Widgets.text(dialog)));

    fix("plan.gnet", "Raise the max");

    assertTrue(said.toString().contains("Save it"), said.toString());
    assertEquals("\n" + NARROW, document.get());
    assertEquals("infeasible", state(model).outcomes().get(0).status().label());
  }

  private void fix(String path, String label) throws CoreException {
    for (IMarker marker : project.markers(path)) {
      for (IMarkerResolution resolution : IDE.getMarkerHelpRegistry().getResolutions(marker)) {
        if (resolution.getLabel().startsWith(label)) {
          resolution.run(marker);
          Ui.settle();
          return;
        }
      }
    }
    fail("No quick fix starts with " + label);
  }

  private void undo(String path) throws CoreException {
    ITextEditor editor = project.open(path);
    editor.getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
    Ui.page().saveEditor(editor, false);
    Ui.settle();
  }
}
