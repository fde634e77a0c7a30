package org.paretolab.descent.direction;

import java.io.Serializable;

/** A conjugate parameter, for d_k = v_k + β d_{k-1}. {@link Betas} has the known ones. */
@FunctionalInterface
public interface Beta extends Serializable {
  /** β_k, for k ≥ 1. A value that is not finite causes a counted restart. */
  double at(Iterate k);
}
