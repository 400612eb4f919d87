/** The text of the model language: tokens, the syntax tree, and a parser that recovers. */
@NonNullByDefault
package org.quasitree.lang.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
