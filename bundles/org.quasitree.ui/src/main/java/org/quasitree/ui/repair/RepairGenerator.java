package org.quasitree.ui.repair;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.quasitree.model.Origin;
import org.quasitree.model.Source;
import org.quasitree.ui.Icons;
import org.quasitree.workspace.Markers;
import org.quasitree.workspace.Repair;

/** Offers the repair of a marked line; on a conflict's error, those of its other lines as well. */
@NonNullByDefault({})
public final class RepairGenerator implements IMarkerResolutionGenerator2 {
  private static final int MOST_OFFERED = 12;

  @Override
  public boolean hasResolutions(IMarker marker) {
    return repairable(marker).findAny().isPresent();
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return repairable(marker)
        .limit(MOST_OFFERED)
        .map(line -> new Resolution(line, Repair.of(line).orElseThrow()))
        .toArray(IMarkerResolution[]::new);
  }

  private static Stream<IMarker> repairable(IMarker marker) {
    boolean headline = marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR;
    return Stream.concat(Stream.of(marker), headline ? otherLines(marker) : Stream.empty())
        .filter(
            line -> Repair.of(line).isPresent() && line.getAttribute(IMarker.CHAR_START, -1) >= 0);
  }

  private static Stream<IMarker> otherLines(IMarker marker) {
    Optional<IFile> model = Markers.model(marker);
    String scenario = marker.getAttribute(Markers.SCENARIO, "");
    try {
      return model.isEmpty()
          ? Stream.empty()
          : Markers.of(model.get()).stream()
              .filter(
                  other ->
                      !other.equals(marker)
                          && scenario.equals(other.getAttribute(Markers.SCENARIO, "")))
              .sorted(Comparator.comparingLong(IMarker::getId));
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
      return Stream.empty();
    }
  }

  /** The repair that one marker carries, whichever marker it is offered on. */
  private record Resolution(IMarker line, Repair repair) implements IMarkerResolution2 {
    @Override
    public String getLabel() {
      return repair.label();
    }

    @Override
    public String getDescription() {
      return "Changes line "
          + number()
          + " of "
          + line.getResource().getName()
          + " by just enough to end this conflict, and saves it. The change holds in every scenario,"
          + " and in every turn of a loop. Undo takes it back.";
    }

    @Override
    public Image getImage() {
      return Icons.RELAX.image();
    }

    @Override
    public void run(IMarker offeredOn) {
      // The link in a marker's hover runs its fix in a job.
      PlatformUI.getWorkbench().getDisplay().execute(this::apply);
    }

    private void apply() {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      Origin origin =
          new Origin(Source.of(line.getResource().getLocation().toOSString()), number());
      Markers.model(line)
          .ifPresent(
              model ->
                  Repairs.apply(
                      page, model, line.getAttribute(Markers.SCENARIO, ""), origin, repair));
    }

    private int number() {
      return line.getAttribute(IMarker.LINE_NUMBER, 0);
    }
  }
}
