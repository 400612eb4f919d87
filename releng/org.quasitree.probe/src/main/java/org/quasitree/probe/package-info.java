/** The installation tests' eyes and hands inside an installed Eclipse. It is never shipped. */
package org.quasitree.probe;
