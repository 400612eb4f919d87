package org.quasitree.io;

/**
 * How sure an importer is that a file is in its format. The surest importer reads the file. Among
 * equally sure ones, the one that registered the file's extension does; if that leaves several, the
 * user is asked to name one.
 */
public enum Match {
  /** The file is in another format. */
  NO,
  /** Nothing speaks against it, but other formats could look the same. */
  POSSIBLE,
  /** The file has the usual shape of this format, though a more special one may fit it better. */
  LIKELY,
  /** The file has a mark that only this format has. */
  CERTAIN
}
