/** Shapes, colours and painters: a drawing that needs no widget toolkit. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.views.scene;
