package org.paretolab.descent.direction;

/**
 * A candidate for d_k, made by {@link Iterate#combination} or {@link Iterate#along}.
 *
 * <p>Call it, but do not implement it: it may gain methods.
 */
public interface Direction {
  /** f(x_k, d), which is negative for a descent direction. */
  double slope();
}
