/** Starts the command line and the workbench from an installation's bundles. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.cli.launch;
