package org.paretolab.descent.step;

/**
 * What a step rule found.
 *
 * @param length the step a; one that is not positive and finite counts as a failed search
 * @param outcome whether it meets the rule's conditions
 */
public record Step(double length, Outcome outcome) {
  /** How a search ended. */
  public enum Outcome {
    /** The step meets the rule's conditions. */
    ACCEPTED,
    /** The step passes the decrease test only. It is taken, and counted in the result. */
    SHORT,
    /** Every objective still falls at its first rate after an enormous step. */
    UNBOUNDED,
    /** No step was found. */
    FAILED
  }

  /** A step that meets the rule's conditions. */
  public static Step of(double length) {
    return new Step(length, Outcome.ACCEPTED);
  }

  /** No step was found. */
  public static Step failed() {
    return new Step(0, Outcome.FAILED);
  }
}
