package org.paretolab.catalog;

import static java.lang.Math.exp;
import static org.paretolab.catalog.Terms.square;

/** Deb's deceptive function: 2, less a narrow well of depth 1 and a wide one of depth 0.8. */
record TwoWells(double narrow, double width, double wide) {
  static final TwoWells MMR = new TwoWells(0.2, 0.04, 0.6);
  static final TwoWells TKLY = new TwoWells(0.1, 0.004, 0.9);

  double at(double t) {
    return 2 - exp(-square((t - narrow) / width)) - 0.8 * exp(-square((t - wide) / 0.4));
  }

  double slope(double t) {
    double u = (t - narrow) / width;
    double v = (t - wide) / 0.4;
    return 2 * u / width * exp(-u * u) + 4 * v * exp(-v * v);
  }
}
