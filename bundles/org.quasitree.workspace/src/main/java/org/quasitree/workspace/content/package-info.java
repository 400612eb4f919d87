/** Tells network files from others of the same extension. Loading it starts no bundle. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.workspace.content;
