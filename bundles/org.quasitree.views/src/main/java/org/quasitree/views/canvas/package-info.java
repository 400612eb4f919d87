/** Shows a scene in SWT: painting, zooming, panning, dragging and export. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.views.canvas;
