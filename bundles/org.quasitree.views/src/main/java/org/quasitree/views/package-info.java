/** The views of a model and its results. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.views;
