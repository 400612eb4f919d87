package org.quasitree.lang.eval;

import java.util.List;

/** What an expression stands for. */
sealed interface Value {
  /** A number, possibly infinite but never NaN. */
  record Scalar(double number) implements Value {}

  /** A list, whose items may be lists. */
  record Items(List<Value> items) implements Value {}
}
