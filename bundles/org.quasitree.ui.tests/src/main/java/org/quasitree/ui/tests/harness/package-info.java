/** What every test in the real workbench stands on. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.ui.tests.harness;
