package org.paretolab.internal;

import org.ojalgo.optimisation.ExpressionsBasedModel;

/** The way in to ojAlgo, which otherwise prints a notice about the hardware when it first loads. */
public final class OjAlgo {
  private OjAlgo() {}

  /** Call before the first use of any ojAlgo type. */
  public static void quiet() {
    System.setProperty("shut.up.ojAlgo", "true");
  }

  /** An empty optimisation model. */
  public static ExpressionsBasedModel model() {
    quiet();
    return new ExpressionsBasedModel();
  }
}
