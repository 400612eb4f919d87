package org.quasitree.editor.text;

import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Shows the partner of the bracket at the caret. */
public final class Brackets extends DefaultCharacterPairMatcher {
  /** Makes the matcher. */
  public Brackets() {
    super("{}[]()".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
  }
}
