package org.paretolab.descent;

/**
 * A step taken: the direction, the samples at its two ends, and what was irregular about it.
 *
 * @param isRestart whether the steepest direction replaced the rule's
 * @param isShort whether the step missed its rule's conditions
 */
record Move(Candidate direction, Trial origin, Trial end, boolean isRestart, boolean isShort) {}
