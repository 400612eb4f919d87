/** The link lists of CALVIN, the model of California's water system. */
@NonNullByDefault
package org.quasitree.importers.calvin;

import org.eclipse.jdt.annotation.NonNullByDefault;
