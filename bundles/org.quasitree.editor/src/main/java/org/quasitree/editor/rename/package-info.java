/** Renames a node, arc, param, loop variable or scenario in every file that names it. */
@NonNullByDefault
package org.quasitree.editor.rename;

import org.eclipse.jdt.annotation.NonNullByDefault;
