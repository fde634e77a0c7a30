package org.paretolab.catalog;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A problem's F and J in one piece of code, so that they share work and F never differs. */
@FunctionalInterface
interface Formula extends Serializable {
  /** Writes F(x) into f and, if j is given, every entry of the Jacobian into j. */
  void evaluate(double[] x, double[] f, double @Nullable [][] j);
}
