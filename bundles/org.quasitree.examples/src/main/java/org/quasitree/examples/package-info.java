/** The example projects. */
@NonNullByDefault
package org.quasitree.examples;

import org.eclipse.jdt.annotation.NonNullByDefault;
