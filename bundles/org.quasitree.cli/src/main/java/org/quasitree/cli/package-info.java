/** The commands of the command line. */
@NonNullByDefault
package org.quasitree.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
