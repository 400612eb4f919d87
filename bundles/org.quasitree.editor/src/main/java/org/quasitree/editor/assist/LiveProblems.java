package org.quasitree.editor.assist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModelEvent;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.IAnnotationModelListener;
import org.eclipse.jface.text.source.IAnnotationModelListenerExtension;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.quasitree.editor.Analysis;
import org.quasitree.editor.Feature;
import org.quasitree.editor.Parsed;
import org.quasitree.editor.Session;
import org.quasitree.io.Location;
import org.quasitree.io.read.Diagnostic;
import org.quasitree.io.read.Severity;
import org.quasitree.lang.syntax.Span;
import org.quasitree.workspace.Markers;

/**
 * Underlines errors as they are typed. One that the builder has marked is left to its marker, and a
 * marker whose error has been mended fades until the next build removes it.
 */
@NonNullByDefault({})
public final class LiveProblems extends Feature {
  private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
  private static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

  private Session session;
  private IAnnotationModel watched;
  private Annotation[] shown = {};
  private final IAnnotationModelListener onMarkers = new MarkerWatcher();

  /** An error or a warning in unsaved text. */
  static final class Live extends Annotation {
    Live(Diagnostic problem) {
      super(problem.severity() == Severity.ERROR ? ERROR : WARNING, false, problem.message());
    }
  }

  /** Returns whether an annotation is a marker for a fault in the text, as against a scenario's. */
  static boolean isTextMarker(Annotation annotation) {
    return annotation instanceof MarkerAnnotation marker
        && Markers.PROBLEM.equals(MarkerUtilities.getMarkerType(marker.getMarker()));
  }

  @Override
  protected void attach(Session followed) {
    session = followed;
    session.onAnalysis(this::show);
    session.onDispose(() -> watch(null));
  }

  private void show(Analysis analysis) {
    IAnnotationModel model = session.viewer().getAnnotationModel();
    if (!(model instanceof IAnnotationModelExtension editable)) {
      return;
    }
    watch(model);
    List<Diagnostic> unmarked = new ArrayList<>(analysis.problems());
    List<Annotation> markers = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(markers::add);
    markers.removeIf(annotation -> !isTextMarker(annotation));
    for (Annotation marker : markers) {
      Position position = model.getPosition(marker);
      if (position != null) {
        int line = analysis.parsed().index().lineOf(position.offset);
        Predicate<Diagnostic> same = problem -> says(marker, line, problem);
        unmarked.removeIf(same);
        boolean mended =
            analysis.whole()
                && (session.isDirty() || marker.isMarkedDeleted())
                && analysis.problems().stream().noneMatch(same);
        if (mended != marker.isMarkedDeleted()) {
          marker.markDeleted(mended);
          editable.modifyAnnotationPosition(marker, position);
        }
      }
    }
    Map<Annotation, Position> added = new HashMap<>();
    for (Diagnostic problem : unmarked) {
      added.put(new Live(problem), position(analysis.parsed(), problem.location()));
    }
    editable.replaceAnnotations(shown, added);
    shown = added.keySet().toArray(Annotation[]::new);
  }

  /** The builder may add the scenario's name to a message. */
  private static boolean says(Annotation marker, int line, Diagnostic problem) {
    return Math.max(1, problem.location().line()) == line
        && Objects.toString(marker.getText(), "").contains(problem.message());
  }

  private static Position position(Parsed parsed, Location at) {
    return parsed.position(new Span(at.line(), at.column(), at.endLine(), at.endColumn()));
  }

  private void watch(IAnnotationModel model) {
    if (model == watched) {
      return;
    }
    if (watched instanceof IAnnotationModelExtension editable) {
      watched.removeAnnotationModelListener(onMarkers);
      editable.replaceAnnotations(shown, Map.of());
    }
    watched = model;
    if (model != null) {
      model.addAnnotationModelListener(onMarkers);
    }
  }

  /** Notices, on any thread, that a build has replaced the markers. */
  private final class MarkerWatcher
      implements IAnnotationModelListener, IAnnotationModelListenerExtension {
    @Override
    public void modelChanged(IAnnotationModel model) {
      // The other method is called in place of this one.
    }

    @Override
    public void modelChanged(AnnotationModelEvent event) {
      if (Stream.of(event.getAddedAnnotations(), event.getRemovedAnnotations())
          .flatMap(Stream::of)
          .anyMatch(MarkerAnnotation.class::isInstance)) {
        session.later(() -> session.current().ifPresent(LiveProblems.this::show));
      }
    }
  }
}
