/** Places nodes and routes arcs with ELK, and keeps the places that a user chose. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.views.layout;
