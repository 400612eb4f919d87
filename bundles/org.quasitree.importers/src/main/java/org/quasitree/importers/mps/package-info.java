/**
 * Linear programs in MPS whose columns have at most two entries: rows are nodes, and columns are
 * arcs.
 */
@NonNullByDefault
package org.quasitree.importers.mps;

import org.eclipse.jdt.annotation.NonNullByDefault;
