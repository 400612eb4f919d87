package org.quasitree.editor;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.quasitree.workspace.ModelProjects;
import org.quasitree.workspace.ResultStore;

/** The text of files as the user sees it: that of an open editor, or else what is saved. */
public final class Buffers {
  private Buffers() {}

  /** Returns the unsaved texts of model files, by their places on disk. */
  public static Map<Path, String> unsaved() {
    Map<Path, String> texts = new HashMap<>();
    for (IFileBuffer buffer : FileBuffers.getTextFileBufferManager().getFileBuffers()) {
      if (buffer instanceof ITextFileBuffer text && buffer.isDirty() && isModel(buffer)) {
        pathOf(buffer).ifPresent(path -> texts.put(path, text.getDocument().get()));
      }
    }
    return texts;
  }

  /** Returns the models that read a file. A file that none is known to read is its own. */
  public static List<Path> modelsUsing(Path path, Optional<IFile> file) {
    List<Path> models = new ArrayList<>();
    for (IFile model : file.map(ResultStore.get()::modelsUsing).orElse(List.of())) {
      IPath location = model.getLocation();
      if (location != null) {
        models.add(location.toPath());
      }
    }
    return models.isEmpty() ? List.of(path) : models;
  }

  static Optional<ITextFileBuffer> of(@Nullable IDocument document) {
    return document == null
        ? Optional.empty()
        : Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document));
  }

  static Optional<Path> pathOf(IFileBuffer buffer) {
    IFileStore store = buffer.getFileStore();
    URI uri = store == null ? null : store.toURI();
    File file = uri == null ? null : URIUtil.toFile(uri);
    return file == null ? Optional.empty() : Optional.of(file.toPath());
  }

  static Optional<IFile> fileOf(IFileBuffer buffer) {
    IPath location = buffer.getLocation();
    return location != null
            && ResourcesPlugin.getWorkspace().getRoot().findMember(location) instanceof IFile file
        ? Optional.of(file)
        : Optional.empty();
  }

  private static boolean isModel(IFileBuffer buffer) {
    IPath location = buffer.getLocation();
    return location != null && ModelProjects.EXTENSION.equals(location.getFileExtension());
  }
}
