/** Turns bytes into text and text into numbers and names, in one way for every format. */
@NonNullByDefault
package org.quasitree.io.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
