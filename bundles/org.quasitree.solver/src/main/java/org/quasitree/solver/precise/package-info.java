/** A slow simplex in 32 digits, for the bases that ordinary arithmetic cannot settle. */
@NonNullByDefault
package org.quasitree.solver.precise;

import org.eclipse.jdt.annotation.NonNullByDefault;
