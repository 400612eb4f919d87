/** Checks of each kind of proof against the network as it was given. */
@NonNullByDefault
package org.quasitree.solver.verify;

import org.eclipse.jdt.annotation.NonNullByDefault;
