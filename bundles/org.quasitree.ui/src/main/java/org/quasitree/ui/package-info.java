/** What the editor and the views share: the active model, the selection, and the way to a line. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.ui;
