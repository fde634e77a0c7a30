package org.paretolab.quality;

import java.util.concurrent.CancellationException;

/**
 * Stops a long computation. It looks rarely, so an interrupted solver can measure a small front.
 */
final class Interruption {
  private static final int STEPS_BETWEEN_LOOKS = 1 << 22;

  private long steps;

  void poll(int stepsDone) {
    steps += stepsDone;
    if (steps > STEPS_BETWEEN_LOOKS) {
      steps = 0;
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("the hypervolume computation was interrupted");
      }
    }
  }
}
