/** Turns a layout and the looks of its nodes and arcs into a scene with a legend. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.views.diagram;
