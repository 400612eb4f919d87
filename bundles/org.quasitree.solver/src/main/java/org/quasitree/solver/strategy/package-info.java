/** Which method runs when, from the network to a verified answer. */
@NonNullByDefault
package org.quasitree.solver.strategy;

import org.eclipse.jdt.annotation.NonNullByDefault;
