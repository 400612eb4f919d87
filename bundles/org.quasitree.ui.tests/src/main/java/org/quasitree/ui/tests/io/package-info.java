/** The importers, and the libraries that they use, inside Equinox. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.ui.tests.io;
