/** From a proof of infeasibility to a small irreducible conflict, and the least shortfalls. */
@NonNullByDefault
package org.quasitree.solver.conflict;

import org.eclipse.jdt.annotation.NonNullByDefault;
