package org.quasitree.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.quasitree.io.read.DataReader;
import org.quasitree.io.read.Diagnostics;
import org.quasitree.io.read.ImporterRegistry;
import org.quasitree.io.read.ReadMonitor;
import org.quasitree.io.read.ReadOptions;
import org.quasitree.io.text.TextFile;
import org.quasitree.model.NetworkBuilder;

/** Makes an editor see a model's file as the importers see it. */
public final class TextFiles {
  /** A text editor takes seconds to open a file that is much larger. */
  private static final long LARGEST_EDITABLE = 8 << 20;

  private static final int SAMPLE = 512;
  private static final String LEGACY = "windows-1252";

  private TextFiles() {}

  /** Returns whether a file is text, rather than packed or a workbook, of a size to be edited. */
  public static boolean isEditable(IFile file) {
    IPath location = file.getLocation();
    if (location == null || location.toFile().length() > LARGEST_EDITABLE) {
      return false;
    }
    try (InputStream in = Files.newInputStream(location.toPath())) {
      String start = new String(in.readNBytes(SAMPLE), StandardCharsets.ISO_8859_1);
      return !start.startsWith("\u001f\u008b")
          && !start.startsWith("PK\3\4")
          && !start.contains("\0\0\0\0");
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns a file to be read as an importer reads it, told nothing about its encoding. */
  public static TextFile asImported(Path path) {
    return new DataReader(
            ImporterRegistry.of(List.of()),
            new NetworkBuilder(),
            new Diagnostics(),
            ReadMonitor.NONE)
        .textFile(path, ReadOptions.NONE);
  }

  /**
   * Tells the workspace the encoding that an editable file's bytes show, unless the user has chosen
   * another. An editor that took a Windows file for UTF-8 would lose its accents on saving.
   */
  public static void alignEncoding(IFile file, IProgressMonitor monitor) throws CoreException {
    TextFile text = asImported(file.getLocation().toPath());
    try (Reader in = text.open()) {
      in.transferTo(Writer.nullWriter());
    } catch (IOException theBuildReportsIt) {
      return;
    }
    String shown = text.encoding().name();
    String assumed = file.getCharset();
    String chosen = file.getCharset(false);
    // A byte-order mark makes the workspace assume UTF-16, where the reader says UTF-16LE.
    if (!shown.startsWith(assumed) && (chosen == null || chosen.equals(LEGACY))) {
      file.setCharset(shown, monitor);
    }
  }
}
