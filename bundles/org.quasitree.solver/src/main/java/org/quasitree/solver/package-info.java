/** The solver for generalized networks, and the verified solutions that it returns. */
@NonNullByDefault
package org.quasitree.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
