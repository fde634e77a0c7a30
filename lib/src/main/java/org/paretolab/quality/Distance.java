package org.paretolab.quality;

/** The ways in which the indicators measure how far a point a is from a target r. */
enum Distance {
  /** ‖a - r‖₂. */
  EUCLIDEAN,
  /** ‖a - r‖₁. */
  MANHATTAN,
  /** ‖max(a - r, 0)‖₂: only the objectives in which a is worse count. */
  SHORTFALL,
  /** max_k (a_k - r_k): the shift that makes a no worse than r. */
  SHIFT;

  double between(double[] target, double[] point) {
    return toBox(target, point, point);
  }

  /** The least distance over the points a of a box. */
  double toBox(double[] target, double[] lower, double[] upper) {
    double total = this == SHIFT ? Double.NEGATIVE_INFINITY : 0;
    for (int k = 0; k < target.length; k++) {
      double gap = lower[k] - target[k];
      if (this == SHIFT) {
        total = Math.max(total, gap);
      } else {
        gap = Math.max(0, this == SHORTFALL ? gap : Math.max(gap, target[k] - upper[k]));
        total += this == MANHATTAN ? gap : gap * gap;
      }
    }
    return this == EUCLIDEAN || this == SHORTFALL ? Math.sqrt(total) : total;
  }
}
