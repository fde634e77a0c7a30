package org.paretolab.descent;

import org.paretolab.descent.direction.Beta;
import org.paretolab.descent.direction.Betas;
import org.paretolab.descent.direction.Direction;
import org.paretolab.descent.direction.Iterate;

/** The papers' direction rules that are more than one formula for β. */
final class PaperDirections {
  private PaperDirections() {}

  /** Remark 3.3 of the Wei-Yao-Liu paper: max(0, β) if f(x_{k-1}, v_k) &gt; 0, else 0. */
  static Beta remark33(Beta beta) {
    return k -> k.crossSlope() > 0 ? Math.max(0, beta.at(k)) : 0;
  }

  /** Hager-Zhang with its lower bound, and a negative β cut back to keep sufficient descent. */
  static Direction hagerZhang(Iterate k, double mu) {
    double floor = -1 / (k.previousDirectionNorm() * Math.min(0.01, k.previousSteepestNorm()));
    double beta = Math.max(Betas.hz(k, mu), floor);
    double c = k.sufficientDescent();
    if (beta < 0 && k.combination(1, beta).slope() > 0.99 * c * k.steepestSlope()) {
      double slopeBackwards = k.combination(0, -1).slope(); // f(x, -d) is not -f(x, d)
      beta = (1 - c) * k.steepestSlope() / slopeBackwards;
    }
    return k.combination(1, beta);
  }

  /** Birgin and Martínez's spectral direction with Perry's parameter, for several objectives. */
  static Direction spectralPerry(Iterate k) {
    double a = k.previousStep();
    double curvature = a * (k.w2() - k.w4()); // f(x_k, s) - f(x_{k-1}, s)
    double length = a * k.previousDirectionNorm();
    double t = Math.max(1e-10, Math.min(1e10, length * length / curvature));
    double beta = Math.max(0, (t * k.w1() - a * k.w2()) / curvature);
    return k.combination(t, beta * a);
  }
}
