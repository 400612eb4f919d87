/** Tables of any size, which are filtered, sorted and copied in jobs. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.quasitree.views.table;
