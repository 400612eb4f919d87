/** Tests of the Network, Solution, Scenarios and Basis views. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.ui.tests.views;
