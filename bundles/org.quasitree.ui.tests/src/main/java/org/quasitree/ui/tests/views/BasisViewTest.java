package org.quasitree.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.quasitree.examples.Example;
import org.quasitree.ui.tests.harness.Ui;
import org.quasitree.ui.tests.harness.Widgets;
import org.quasitree.views.scene.Pen;
import org.quasitree.views.scene.Scene;
import org.quasitree.views.scene.Shape;
import org.quasitree.views.scene.Spot;

class BasisViewTest extends ViewCase {
  /**
   * The optimum sends flow round A and B, whose gain pays for C's demand: a cycle with a tree on
   * it.
   */
  private static final String CYCLE =
      """
      node A
      node B
      node C demand 6
      arc there: A -> B  gain 2  cost 1
      arc back: B -> A
      arc out: B -> C
      arc dear: * -> C  cost 9
      """;

  private static void press(IViewPart view, String tip) {
    ToolItem item =
        Widgets.all(Widgets.of(view), ToolBar.class).stream()
            .flatMap(bar -> Stream.of(bar.getItems()))
            .filter(each -> tip.equals(each.getToolTipText()))
            .findFirst()
            .orElseThrow();
    assertTrue(item.isEnabled(), tip);
    fire(item, SWT.Selection);
  }

  @Test
  void theLastStepDrawsTheOptimalQuasiTreeBesideItsArrays() throws CoreException {
    IViewPart view = open(CYCLE, "basis");
    press(view, "Last Step");
    assertSays(view, "this basis is optimal. The objective is 6.");
    Sketch sketch = Sketch.of(view);
    assertEquals(Pen.Dash.SOLID, sketch.line(2).pen().dash());
    assertEquals(Pen.Dash.DOTTED, sketch.line(3).pen().dash());
    assertTrue(sketch.line(0).pen().width() > sketch.line(2).pen().width(), "the cycle is thicker");
    assertEquals(List.of("C", "u = 1"), sketch.words(Scene.Part.node(2)).subList(0, 2));
    List<Spot> arrow =
        sketch.shapes(Scene.Part.arc(2), Shape.Polygon.class).get(0).corners().points();
    Spot base = arrow.get(0).towards(arrow.get(2), 0.5);
    assertTrue(
        arrow.get(1).minus(sketch.centre(1)).length() < base.minus(sketch.centre(1)).length(),
        "C points to B");

    Supplier<Table> arrays = table(view, 0);
    assertEquals(List.of("B", "A", "B"), column(arrays, "Predecessor"));
    assertEquals(Set.of("A", "B", "C"), Set.copyOf(column(arrays, "Thread")));
    assertEquals("B", column(arrays, "Neighbours").get(2));
    assertEquals(List.of("1", "1", "1"), column(arrays, "Potential"));
    pickRow(arrays, 2);
    assertTrue(sketch.isSelected(2));
  }

  @Test
  void theTourMeetsEveryCaseAndStepsBack() throws Exception {
    Example tour =
        Example.all().stream()
            .filter(example -> example.id().equals("tour"))
            .findFirst()
            .orElseThrow();
    IViewPart view;
    try (InputStream text = tour.open(tour.files().get(0))) {
      view = open(new String(text.readAllBytes(), StandardCharsets.UTF_8), "basis");
    }
    List<String> story = new ArrayList<>(List.of(text(view)));
    while (!text(view).contains("After ")) {
      press(view, "Next Step");
      story.add(text(view));
      assertEquals(
          text(view).contains("stage 1"), Sketch.of(view).words().contains("u = ?"), text(view));
    }
    for (String pivotCase :
        List.of(
            "runs to its other bound",
            "splits a cycle",
            "cuts a subtree",
            "closes a new cycle",
            "attaches the tree")) {
      assertTrue(story.stream().anyMatch(step -> step.contains(pivotCase)), pivotCase);
    }
    press(view, "Previous Step");
    assertEquals(story.get(story.size() - 2), text(view));
    press(view, "First Step");
    assertEquals(story.get(0), text(view));
  }

  @Test
  void theStoryOfAModelWithoutAnOptimumEndsWithWhy() throws CoreException {
    IViewPart view = open(Models.SHORT, "basis");
    press(view, "Last Step");
    assertSays(view, "so the model is infeasible");
    project.save("plan.gnet", Models.ENDLESS);
    rest();
    press(view, "Last Step");
    assertSays(view, "so the model is unbounded");
  }

  @Test
  void aViewOpenedOnASolvedModelLeavesRoomForTheDrawing() throws CoreException {
    Ui.page().hideView(open(CYCLE, "basis"));
    IViewPart view = show("basis");
    int room = Sketch.of(view).canvas().getSize().y;
    assertTrue(room > Widgets.of(view).getSize().y / 4, "the drawing is " + room + " high");
  }

  @Test
  void aModelTooLargeToFollowSaysSo() throws CoreException {
    assertSays(open(Models.CHAIN, "basis"), "this one has 7,001");
  }
}
