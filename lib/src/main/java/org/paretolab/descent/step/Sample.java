package org.paretolab.descent.step;

/**
 * The objectives p_i(a) = F_i(x + a d) at one step a.
 *
 * <p>Call it, but do not implement it: it may gain methods.
 */
public interface Sample {
  /** The step a. */
  double step();

  /** Whether all that was evaluated here is finite. An unusable sample passes no test. */
  boolean isUsable();

  /**
   * p_i(a) - p_i(0). Where that is lost in the rounding of p_i, the trapezoid rule on the slopes
   * stands in for it, with p_i'(a) = 0 if only values were evaluated.
   */
  double change(int i);

  /** p_i'(a). Throws if only values were evaluated. */
  double slope(int i);

  /** f(x + a d, d), the largest p_i'(a). Throws if only values were evaluated. */
  double slope();
}
