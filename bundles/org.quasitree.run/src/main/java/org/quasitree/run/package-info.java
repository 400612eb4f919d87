/** Loads a model and solves its scenarios, for the command line and the builder alike. */
@NonNullByDefault
package org.quasitree.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
