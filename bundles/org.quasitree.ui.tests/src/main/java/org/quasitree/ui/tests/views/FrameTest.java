package org.quasitree.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.quasitree.ui.NetworkSelection;
import org.quasitree.ui.tests.harness.Ui;
import org.quasitree.ui.tests.harness.Widgets;
import org.quasitree.views.canvas.Picture;
import org.quasitree.views.canvas.SceneCanvas;

/** What every view does alike: hints, following the active model, and owning up to old results. */
class FrameTest extends ViewCase {
  private static final List<String> VIEWS = List.of("basis", "scenarios", "network", "solution");

  @Test
  void withoutAModelEachViewSaysWhatToDo() throws CoreException {
    for (String view : VIEWS) {
      assertSays(show(view), "Open a model");
    }
  }

  @Test
  void aModelThatNeverSolvedPointsAtItsErrors() throws CoreException {
    assertSays(open("arc a -> b\n", "network"), "plan.gnet has 2 errors");
  }

  @Test
  void anEmptyModelGetsAHint() throws CoreException {
    assertSays(open("", "network"), "no nodes or arcs yet");
    assertSays(show("solution"), "The model has no ");
    assertSays(show("basis"), "has no basis");
  }

  @Test
  void aScenarioChosenInOneViewIsShownInAll() throws CoreException {
    IViewPart network = open(Models.TOWN, "network");
    assertSays(network, "Minimum 220");
    Widgets.choose(find(network, Combo.class, 0), "wet");
    for (String view : VIEWS) {
      assertSays(show(view), "Minimum 111.11");
    }
  }

  @Test
  void anOutdatedResultStaysAndSaysSo() throws CoreException {
    IViewPart view = open(Models.TOWN, "network");
    ITextEditor editor = project.open("plan.gnet");
    Ui.document(editor).set(Models.TOWN + "arc Lake -> Nowhere\n");
    rest();
    assertSays(view, "Outdated: save to solve.");

    editor.doSave(null);
    rest();
    assertSays(view, "Outdated: the model has errors.");
    assertTrue(Sketch.of(view).words().contains("Lake"));

    Ui.document(editor).set(Models.TOWN);
    editor.doSave(null);
    rest();
    assertFalse(text(view).contains("Outdated"), text(view));
  }

  @Test
  void aViewThatIsClosedAndOpenedComesBackWithTheSelection() throws CoreException {
    Ui.page().hideView(open(Models.TOWN, "network"));
    active().select(NetworkSelection.ofNode("Town"), this);
    assertTrue(Sketch.of(show("network")).isSelected(1));
  }

  @Test
  void drawingsTakeTheirColoursFromTheTheme() throws CoreException {
    SceneCanvas canvas = Sketch.of(open(Models.TOWN, "network")).canvas();
    ColorRegistry colours =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    String key = "org.quasitree.views.color.paper";
    RGB usual = colours.getRGB(key);
    colours.put(key, new RGB(0x12, 0x34, 0x56));
    try {
      byte[] svg = new Picture(canvas.scene(), List.of(), canvas.getDisplay()).svg();
      assertTrue(new String(svg, StandardCharsets.UTF_8).contains("fill=\"#123456\""));
    } finally {
      colours.put(key, usual);
    }
  }
}
