package org.paretolab.control;

import java.io.Serializable;
import java.util.Arrays;
import org.paretolab.autodiff.Real;
import org.paretolab.control.OptimalControl.Dynamics;
import org.paretolab.internal.Check;

/** An initial value problem on a grid of equal steps, solved by RK4 in differentiable numbers. */
record Ode(Dynamics dynamics, double[] initial, double horizon, int pieces, int stepsPerPiece)
    implements Serializable {
  int steps() {
    return pieces * stepsPerPiece;
  }

  double stepLength() {
    return horizon / steps();
  }

  double time(int step) {
    return horizon * step / steps();
  }

  /** The controls during each step. */
  Real[][] controls(Real[] policy) {
    Real[][] u = new Real[steps()][policy.length / pieces];
    for (int k = 0; k < u.length; k++) {
      for (int c = 0; c < u[k].length; c++) {
        u[k][c] = policy[c * pieces + k / stepsPerPiece];
      }
    }
    return u;
  }

  /** The states at the start and after each step. */
  Real[][] states(Real[][] u) {
    Real[][] y = new Real[steps() + 1][];
    y[0] = Arrays.stream(initial).mapToObj(Real::of).toArray(Real[]::new);
    for (int k = 0; k < u.length; k++) {
      y[k + 1] = rungeKutta(time(k), y[k], u[k]);
    }
    return y;
  }

  private Real[] rungeKutta(double t, Real[] y, Real[] u) {
    double h = stepLength();
    Real[] k1 = slope(t, y.clone(), u);
    Real[] k2 = slope(t + h / 2, moved(y, h / 2, k1), u);
    Real[] k3 = slope(t + h / 2, moved(y, h / 2, k2), u);
    Real[] k4 = slope(t + h, moved(y, h, k3), u);
    Real[] next = new Real[y.length];
    for (int i = 0; i < y.length; i++) {
      next[i] = y[i].plus(k2[i].plus(k3[i]).times(2).plus(k1[i]).plus(k4[i]).times(h / 6));
    }
    return next;
  }

  /** Arrays are copied both ways, since the dynamics may write into them or return its own. */
  private Real[] slope(double t, Real[] y, Real[] u) {
    Real[] slope = Check.given("the result of the dynamics", dynamics.at(t, y, u.clone()));
    if (slope.length != initial.length) {
      throw new IllegalArgumentException(
          "the dynamics returned " + slope.length + " rates for " + initial.length + " states");
    }
    for (Real rate : slope) {
      Check.given("each rate of the dynamics", rate);
    }
    return slope.clone();
  }

  private static Real[] moved(Real[] y, double h, Real[] slope) {
    Real[] moved = new Real[y.length];
    for (int i = 0; i < y.length; i++) {
      moved[i] = y[i].plus(slope[i].times(h));
    }
    return moved;
  }
}
