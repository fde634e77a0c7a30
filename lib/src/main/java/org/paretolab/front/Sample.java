package org.paretolab.front;

/** A feasible x, its finite values, and their cone coordinates y, in which smaller is better. */
@SuppressWarnings("ArrayRecordComponent")
record Sample(double[] x, double[] values, double[] y) {}
