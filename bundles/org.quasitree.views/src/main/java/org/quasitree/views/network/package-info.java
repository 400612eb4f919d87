/** The Network view: flows, conflicts and endless cycles, drawn. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.views.network;
