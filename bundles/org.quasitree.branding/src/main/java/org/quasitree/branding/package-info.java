/** What only the stand-alone workbench does. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.branding;
