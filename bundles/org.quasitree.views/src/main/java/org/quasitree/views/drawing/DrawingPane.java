package org.quasitree.views.drawing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.quasitree.views.canvas.FlowCanvas;
import org.quasitree.views.canvas.Gestures;
import org.quasitree.views.canvas.Lettering;
import org.quasitree.views.canvas.SceneCanvas;
import org.quasitree.views.common.Controls;
import org.quasitree.views.common.Worker;
import org.quasitree.views.diagram.Legend;
import org.quasitree.views.scene.Box;
import org.quasitree.views.scene.Scene;
import org.quasitree.views.scene.Spot;

/** A drawing above its legend. It is laid out in a job, and its nodes can be dragged. */
public final class DrawingPane {
  /** What a view does about its drawing. */
  public interface Target {
    void picked(Set<Scene.Part> parts);

    void opened();

    /** A new drawing is on show. */
    default void drawn(Drawing drawing) {}
  }

  private final Target target;
  private final Composite root;
  private final Label warning;
  private final SceneCanvas canvas;
  private final FlowCanvas legend;
  private final Worker worker;
  private final Dragging dragging;
  private final String kind;

  private @Nullable IFile model;
  private @Nullable Motif motif;
  private Set<Scene.Part> selection = Set.of();
  private Set<Scene.Part> toReveal = Set.of();
  private @Nullable Drawing drawing;
  private Drafter drafter;
  private Box window = new Box(0, 0, 0, 0);

  /** Makes a pane whose drawings the layout file knows by {@code kind}. */
  public DrawingPane(Composite parent, String kind, Target target) {
    this.target = target;
    this.kind = kind;
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(root);
    warning = Controls.paragraph(root);
    canvas = new SceneCanvas(root);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    legend = new FlowCanvas(root);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(legend);
    worker = new Worker("Drawing the " + kind, canvas);
    drafter = new Drafter(kind, Lettering.of(parent.getDisplay()));
    dragging = new Dragging(canvas, this::redraw);
    Gestures.install(canvas, new Handling());
    canvas.addListener(SWT.Resize, event -> redraw());
  }

  public Control control() {
    return root;
  }

  public SceneCanvas canvas() {
    return canvas;
  }

  public Optional<Drawing> drawing() {
    Drawing shown = drawing;
    return shown == null ? Optional.empty() : Optional.of(shown);
  }

  public boolean isDragging() {
    return dragging.isUnderWay();
  }

  /** Draws a motif with some parts selected. */
  public void show(IFile file, Motif next, Set<Scene.Part> selected) {
    Motif old = motif;
    if (old == null || old.network() != next.network()) {
      worker.cancel();
    }
    if (!file.equals(model)) {
      clear();
    }
    model = file;
    motif = next;
    selection = selected;
    redraw();
  }

  /** Brings parts into view in the drawing that was last asked for, once it is there. */
  public void reveal(Set<Scene.Part> parts) {
    toReveal = parts;
    redraw();
  }

  public void clear() {
    worker.cancel();
    model = null;
    motif = null;
    drawing = null;
    drafter = new Drafter(kind, Lettering.of(canvas.getDisplay()));
    dragging.forgetTrouble();
    canvas.setScene(Scene.EMPTY);
  }

  /** Gives the dragged nodes of this drawing back to the automatic layout. */
  public void resetLayout() {
    drawing().ifPresent(dragging::reset);
    canvas.fit();
  }

  private void redraw() {
    IFile file = model;
    Motif wanted = motif;
    Set<Scene.Part> selected = selection;
    Set<Scene.Part> revealed = toReveal;
    Drafter.Unsaved pins = dragging.unsaved();
    Drafter maker = drafter;
    // The direction of the layout suits the window, but never turns under a user who has zoomed in.
    window = canvas.isFitting() ? canvas.window() : window;
    Box room = window;
    if (file != null && wanted != null) {
      worker.follow(
          poll -> maker.draw(file, wanted, selected, pins, room, poll),
          made -> display(made, revealed));
    }
  }

  private void display(Drawing made, Set<Scene.Part> revealed) {
    Drawing old = drawing;
    drawing = made;
    if (old == null || !meanings(old).equals(meanings(made))) {
      legend.setMaker(area -> Legend.scene(made.legend(), area, Lettering.of(legend.getDisplay())));
      legend.requestLayout();
    }
    Controls.setParagraph(warning, made.trouble().isEmpty() ? dragging.trouble() : made.trouble());
    canvas.setScene(made.scene());
    if (old == null || !made.isSameDrawingAs(old)) {
      canvas.fit();
    } else if (!old.layout().bounds().equals(made.layout().bounds())) {
      canvas.refit();
    }
    target.drawn(made);
    if (revealed == toReveal) {
      toReveal = Set.of();
      canvas.reveal(revealed);
    }
  }

  private static List<String> meanings(Drawing drawing) {
    return drawing.legend().stream().map(Legend.Entry::meaning).toList();
  }

  /** What the mouse does to the drawing. */
  private final class Handling implements Gestures.Target {

    @Override
    public void picked(Optional<Scene.Part> part) {
      if (isCurrent()) {
        target.picked(part.map(Set::of).orElse(Set.of()));
      }
    }

    /**
     * Whether the numbers of the parts on show mean the same in the network that was last asked
     * for.
     */
    private boolean isCurrent() {
      Motif wanted = motif;
      return wanted != null
          && drawing().filter(shown -> shown.network() == wanted.network()).isPresent();
    }

    @Override
    public void opened() {
      target.opened();
    }

    @Override
    public void dragged(int node, Spot distance) {
      drawing().ifPresent(shown -> dragging.drag(shown, node, distance));
    }

    @Override
    public void dropped() {
      dragging.drop();
    }

    @Override
    public String describe(Scene.Part part) {
      return drawing().map(shown -> shown.style().describe(part)).orElse("");
    }
  }
}
