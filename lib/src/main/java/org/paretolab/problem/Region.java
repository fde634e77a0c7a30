package org.paretolab.problem;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/** A nonempty compact convex set: a constraint, or a place to draw starts from. Immutable. */
public sealed interface Region extends Serializable permits Box, Simplex, Ball, Polytope {
  /** The number of variables. */
  int dimension();

  /** Whether x lies in the region: exactly for bounds, else within the tolerance that it states. */
  boolean contains(double[] x);

  /** A random point, spread evenly over the region, that depends on the generator alone. */
  double[] sample(RandomGenerator random);

  /** The point of the region nearest to x, in the Euclidean norm. */
  double[] project(double[] x);

  /** The smallest box that holds the region. */
  Box bounds();
}
