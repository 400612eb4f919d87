/** The primal simplex run in batches, each on a contracted copy of the basis. */
@NonNullByDefault
package org.quasitree.solver.batch;

import org.eclipse.jdt.annotation.NonNullByDefault;
