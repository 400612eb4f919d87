/** The pivots of the primal simplex, one by one, for teaching and for tests. */
@NonNullByDefault
package org.quasitree.solver.trace;

import org.eclipse.jdt.annotation.NonNullByDefault;
