package org.quasitree.lang.files;

/** A file of a model. */
public sealed interface Part permits Script, DataFile {}
