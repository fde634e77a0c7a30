package org.paretolab.control;

import java.util.Arrays;
import java.util.List;
import org.paretolab.autodiff.Real;
import org.paretolab.internal.Check;

/** The states and controls under one policy, at the times of the grid. Immutable. */
public final class Trajectory {
  private final double[] times;
  private final List<String> stateNames;
  private final Real[][] states;
  private final List<String> controlNames;
  private final Real[][] controls;

  Trajectory(
      double[] times,
      List<String> stateNames,
      Real[][] states,
      List<String> controlNames,
      Real[][] controls) {
    this.times = times;
    this.stateNames = stateNames;
    this.states = states;
    this.controlNames = controlNames;
    this.controls = controls;
  }

  /** The times, from 0 to the horizon: one more than there are steps. */
  public double[] times() {
    return times.clone();
  }

  /** The names of the states, in the order of y. */
  public List<String> stateNames() {
    return stateNames;
  }

  /** The names of the controls, in the order of u. */
  public List<String> controlNames() {
    return controlNames;
  }

  /** The named state at each time. */
  public double[] state(String name) {
    return series("state", name, stateNames, states);
  }

  /** The named control from each time until the next; at the horizon, its last value again. */
  public double[] control(String name) {
    return series("control", name, controlNames, controls);
  }

  @Override
  public String toString() {
    return "Trajectory of "
        + stateNames
        + " and "
        + controlNames
        + " at "
        + times.length
        + " times";
  }

  private double[] series(String kind, String name, List<String> names, Real[][] rows) {
    int column = names.indexOf(Check.given("name", name));
    Check.that(column >= 0, "no %s is named %s; there are %s", kind, name, names);
    double[] series = new double[times.length];
    Arrays.setAll(series, k -> rows[Math.min(k, rows.length - 1)][column].value());
    return series;
  }
}
