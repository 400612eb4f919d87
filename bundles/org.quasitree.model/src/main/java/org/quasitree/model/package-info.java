/** The immutable generalized network, its builder, and where each node and arc came from. */
@NonNullByDefault
package org.quasitree.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
