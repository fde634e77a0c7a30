package org.paretolab.descent.direction;

/**
 * The known conjugate parameters as bare formulas, to combine in your own: none is clipped or
 * damped. The notation is that of {@link Iterate}.
 *
 * <p>FR, CD, DY, PRP and HS: Lucambio Pérez and Prudente, SIAM J. Optim. 28 (2018). HZ: Gonçalves
 * and Prudente, Comput. Optim. Appl. 76 (2020). LS and the Wei-Yao-Liu family, with the equation
 * numbers: Yahaya, Kumam, Salisu and Timothy, Nonlinear Convex Anal. Optim. 3 (2024).
 */
public final class Betas {
  private Betas() {}

  /** Fletcher-Reeves: f(x_k, v_k) / f(x_{k-1}, v_{k-1}). */
  public static double fr(Iterate k) {
    return k.steepestSlope() / k.previousSteepestSlope();
  }

  /** Conjugate descent: f(x_k, v_k) / w4. */
  public static double cd(Iterate k) {
    return k.steepestSlope() / k.w4();
  }

  /** Dai-Yuan: -f(x_k, v_k) / (w2 - w4). */
  public static double dy(Iterate k) {
    return -k.steepestSlope() / (k.w2() - k.w4());
  }

  /** Polak-Ribière-Polyak: w1 / -f(x_{k-1}, v_{k-1}). */
  public static double prp(Iterate k) {
    return k.w1() / -k.previousSteepestSlope();
  }

  /** Hestenes-Stiefel: w1 / (w2 - w4). */
  public static double hs(Iterate k) {
    return k.w1() / (k.w2() - k.w4());
  }

  /** Liu-Storey: w1 / -w4. */
  public static double ls(Iterate k) {
    return k.w1() / -k.w4();
  }

  /** Hager-Zhang: w1 / (w2 - w4) - μ w2 (w1 + w3) / (w2 - w4)². */
  public static double hz(Iterate k, double mu) {
    double curvature = k.w2() - k.w4();
    return hs(k) - mu * k.w2() * (k.w1() + k.w3()) / (curvature * curvature);
  }

  /**
   * Dai-Liao: (w1 - α f(x_k, s)) / (w2 - w4). A reconstruction of (20) in Yahaya, Kumam, Salisu and
   * Sitthithakerngkiet, PLoS ONE 19 (2024).
   */
  public static double dl(Iterate k, double alpha) {
    return (k.w1() - alpha * k.previousStep() * k.w2()) / (k.w2() - k.w4());
  }

  /**
   * (3.6): (-f(x_k, v_k) + r) / -f(x_{k-1}, v_{k-1}), with r = f(x_{k-1}, v_k) |v_k| / |v_{k-1}|.
   */
  public static double wyl(Iterate k) {
    return (-k.steepestSlope() + rescaledCrossSlope(k)) / -k.previousSteepestSlope();
  }

  /** (3.7): (-f(x_k, v_k) + r) / (w2 - w4), with r as in {@link #wyl}. */
  public static double whs(Iterate k) {
    return (-k.steepestSlope() + rescaledCrossSlope(k)) / (k.w2() - k.w4());
  }

  /** (3.8): (-f(x_k, v_k) + r) / -w4, with r as in {@link #wyl}. */
  public static double wls(Iterate k) {
    return (-k.steepestSlope() + rescaledCrossSlope(k)) / -k.w4();
  }

  /** (3.9): (-f(x_k, v_k) - r) / (w2 - w4), with r as in {@link #wyl}. */
  public static double whsStar(Iterate k) {
    return (-k.steepestSlope() - rescaledCrossSlope(k)) / (k.w2() - k.w4());
  }

  /** (3.10): (-f(x_k, v_k) - r) / -w4, with r as in {@link #wyl}. */
  public static double wlsStar(Iterate k) {
    return (-k.steepestSlope() - rescaledCrossSlope(k)) / -k.w4();
  }

  private static double rescaledCrossSlope(Iterate k) {
    return k.steepestNorm() / k.previousSteepestNorm() * k.crossSlope();
  }
}
