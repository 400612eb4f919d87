/** The dual simplex on quasi-trees, with a pivot row that is updated by its changes. */
@NonNullByDefault
package org.quasitree.solver.dual;

import org.eclipse.jdt.annotation.NonNullByDefault;
