/** How a model's text looks and is typed: colours, folding, brackets, indenting and comments. */
@NonNullByDefault
package org.quasitree.editor.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
