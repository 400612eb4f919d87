/** What the features of the model editor share: the text, its analysis, and when they change. */
@NonNullByDefault
package org.quasitree.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
