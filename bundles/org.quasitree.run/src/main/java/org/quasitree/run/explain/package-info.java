/** Tells a person why an answer is what it is, with lines and amounts. */
@NonNullByDefault
package org.quasitree.run.explain;

import org.eclipse.jdt.annotation.NonNullByDefault;
