/** The pane that the Network and Basis views draw in, and the layout file behind it. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.views.drawing;
