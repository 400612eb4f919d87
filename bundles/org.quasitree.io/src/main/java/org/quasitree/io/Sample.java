package org.quasitree.io;

import java.util.List;

/**
 * The first 64 kB of a file, after any gzip compression is undone.
 *
 * @noimplement Methods may be added.
 */
public interface Sample {
  /** Returns the file's name, without its folder. It is a hint: content decides. */
  String fileName();

  /** Returns the decoded lines, without a last one that the sample's end has cut short. */
  List<String> lines();

  /** Returns a copy of the bytes. */
  byte[] bytes();
}
