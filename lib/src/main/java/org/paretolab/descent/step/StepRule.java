package org.paretolab.descent.step;

import java.io.Serializable;

/**
 * How the step a_k is chosen. If F or the Jacobian is not finite at the step returned, it is halved
 * until they are, and counted as short. Several threads may use one rule at once.
 */
@FunctionalInterface
public interface StepRule extends Serializable {
  /** Searches the line. */
  Step search(Line line);
}
