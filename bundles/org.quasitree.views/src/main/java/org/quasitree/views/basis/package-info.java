/** The Basis view: the quasi-trees of the primal simplex, pivot by pivot. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.views.basis;
