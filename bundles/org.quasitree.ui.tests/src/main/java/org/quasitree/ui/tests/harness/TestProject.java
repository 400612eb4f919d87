package org.quasitree.ui.tests.harness;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.quasitree.ui.Operations;
import org.quasitree.workspace.Markers;
import org.quasitree.workspace.ModelProjects;

/** A model project, changed as a user would change it. Paths are relative to the project. */
public final class TestProject {
  private final IProject project;

  /** Names a project, which need not exist yet. */
  public TestProject(String name) {
    project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
  }

  /** Creates the project, with the model nature. */
  public void create() throws CoreException {
    ModelProjects.create(project, null, null);
  }

  /** Returns the project itself. */
  public IProject resource() {
    return project;
  }

  /** Returns a file, which need not exist. */
  public IFile file(String path) {
    return project.getFile(path);
  }

  /** Saves a file in UTF-8, and waits for the build and the views. */
  public IFile save(String path, String text) throws CoreException {
    IFile file = write(path, text.getBytes(StandardCharsets.UTF_8));
    Ui.settle();
    return file;
  }

  /** Saves a file, making its folders, and does not wait. */
  public IFile write(String path, byte[] content) throws CoreException {
    IFile file = file(path);
    Operations.makeParents(file);
    file.write(content, true, false, true, null);
    return file;
  }

  /** Returns a file's saved text. */
  public String read(String path) throws CoreException {
    return file(path).readString();
  }

  /** Opens a file in the Generic Editor, and waits for the views to follow. */
  public ITextEditor open(String path) throws CoreException {
    IEditorPart editor = IDE.openEditor(Ui.page(), file(path), Markers.TEXT_EDITOR);
    Ui.settle();
    return Objects.requireNonNull(Adapters.adapt(editor, ITextEditor.class));
  }

  /** Returns the builder's markers on a file, in the order of their lines. */
  public List<IMarker> markers(String path) throws CoreException {
    return Stream.of(file(path).findMarkers(Markers.PROBLEM, true, IResource.DEPTH_ZERO))
        .sorted(Comparator.comparingInt(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0)))
        .toList();
  }
}
