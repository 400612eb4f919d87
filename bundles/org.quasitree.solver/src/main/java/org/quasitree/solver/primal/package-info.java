/** The primal simplex on a forest of quasi-trees, after Currin. */
@NonNullByDefault
package org.quasitree.solver.primal;

import org.eclipse.jdt.annotation.NonNullByDefault;
