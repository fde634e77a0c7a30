package org.paretolab.problem;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/** A nonempty compact convex set: a constraint, or a place to draw starts from. Immutable. */
public sealed interface Region extends Serializable permits Box {
  /** The number of variables. */
  int dimension();

  /** Whether x lies in the region. */
  boolean contains(double[] x);

  /** A random point of the region. */
  double[] sample(RandomGenerator random);

  /** The point of the region nearest to x. */
  double[] project(double[] x);

  /** The smallest box that holds the region. */
  Box bounds();
}
