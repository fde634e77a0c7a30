package org.paretolab.descent;

import java.util.Arrays;
import org.paretolab.descent.subproblem.Subproblem;
import org.paretolab.internal.Vectors;
import org.paretolab.problem.Box;
import org.paretolab.problem.Problem;

/** Decides, for one run, whether it has arrived or should give up. */
final class StopRule {
  private static final double BOTTOMLESS = -1e100;
  private static final double ESCAPE = 1e12;
  private static final int MOST_LEVEL_STEPS = 20;
  private static final double CREEP = 1e-10;
  private static final double WIDE = 100;

  private final Settings settings;
  private final Subproblem subproblem;

  /** Each gradient's greatest length so far, tracked until it reaches 1. */
  private final double[] longest;

  /** The factor on each variable's derivatives; empty if no variable is wide. */
  private final double[] stretches;

  private int levelSteps;
  private double smallestTheta = Double.POSITIVE_INFINITY;

  StopRule(Settings settings, Problem problem, Subproblem subproblem, int m) {
    this.settings = settings;
    this.subproblem = subproblem;
    longest = new double[m];
    Arrays.fill(longest, settings.magnifiesFlatObjectives ? 0 : 1);
    stretches = settings.magnifiesFlatObjectives ? stretches(problem) : new double[0];
  }

  /**
   * Each variable's range in the start box over the narrowest one (or 1), where that is large. Such
   * factors leave the critical points as they are only without a constraint, or on a box.
   */
  private static double[] stretches(Problem problem) {
    if (!(problem.startRegion().orElse(null) instanceof Box box)
        || !problem.constraint().map(Box.class::isInstance).orElse(true)) {
      return new double[0];
    }
    double[] widths = box.upper();
    Vectors.addScaled(-1, box.lower(), widths);
    double unit = Math.max(1, Arrays.stream(widths).filter(w -> w > 0).min().orElse(1));
    return Vectors.max(widths) > WIDE * unit
        ? Arrays.stream(widths).map(w -> w > WIDE * unit ? w / unit : 1).toArray()
        : new double[0];
  }

  private boolean isCritical(Point point) {
    return Math.abs(point.theta) <= settings.tolerance;
  }

  /**
   * Whether the point is critical, and stays so with each gradient that has always been shorter
   * than 1 magnified by its greatest length, and the derivatives by wide variables stretched. With
   * F in small units, or a variable in large ones, points far from any solution would pass the
   * first test.
   */
  boolean hasArrived(Point point, Point scratch) {
    boolean flat = stretches.length > 0;
    for (int i = 0; i < longest.length; i++) {
      if (longest[i] < 1) {
        longest[i] = Math.min(1, Math.max(longest[i], Vectors.norm(point.gradients[i])));
        flat |= longest[i] < 1;
      }
    }
    if (!flat || !isCritical(point)) {
      return isCritical(point);
    }
    for (int i = 0; i < longest.length; i++) {
      Vectors.scale(longest[i] > 0 ? 1 / longest[i] : 0, point.gradients[i], scratch.gradients[i]);
      for (int j = 0; j < stretches.length; j++) {
        scratch.gradients[i][j] *= stretches[j];
      }
    }
    return -subproblem.solve(
            point.x, scratch.gradients, scratch.v, scratch.weights, scratch.slopesAlongV)
        <= settings.tolerance;
  }

  /** The status of a run that was halted at this point. */
  Status verdict(Status halted, Point point, double[] start) {
    if (halted == Status.LINE_SEARCH_FAILED
        && Vectors.maxNorm(point.x) > ESCAPE * Math.max(1, Vectors.maxNorm(start))) {
      return Status.UNBOUNDED; // x has run so far that rounding swallows every step
    }
    if (stretches.length > 0 && halted != Status.LINE_SEARCH_FAILED) {
      return halted; // it was still moving along a wide variable
    }
    return halted != Status.UNBOUNDED && isCritical(point) ? Status.CRITICAL : halted;
  }

  void haltIfHopeless(Position at, Ray ray) {
    if (at.index() > 0 && Vectors.max(at.current.values) < BOTTOMLESS) {
      throw new Halt(Status.UNBOUNDED);
    }
    if (!Double.isFinite(at.current.theta)) {
      throw new Halt(Status.NON_FINITE);
    }
    if (at.index() >= settings.maxIterations) {
      throw new Halt(Status.ITERATION_LIMIT);
    }
    // Steps that improve neither F nor θ pass the decrease test only by rounding, unless a
    // nonmonotone reference allows them: then they end as it comes down.
    boolean mustFall = at.index() > 0 && !ray.hasSlackAt(at.current);
    boolean level = mustFall && Ray.isLevel(at.previous, at.current);
    boolean stuck =
        (level && -at.current.theta >= smallestTheta)
            || (mustFall && creeps(at.previous, at.current));
    levelSteps = stuck ? levelSteps + 1 : 0;
    smallestTheta = level ? Math.min(smallestTheta, -at.current.theta) : -at.current.theta;
    if (levelSteps >= MOST_LEVEL_STEPS) {
      throw new Halt(Status.LINE_SEARCH_FAILED);
    }
  }

  /**
   * Whether θ and F keep their first ten digits. A wrong gradient allows such steps for ever: they
   * are so short that the rise of its objective is taken for rounding error.
   */
  private static boolean creeps(Point from, Point to) {
    boolean creeps = Math.abs(to.theta - from.theta) <= CREEP * Math.abs(from.theta);
    for (int i = 0; creeps && i < from.values.length; i++) {
      creeps = Math.abs(to.values[i] - from.values[i]) <= CREEP * Math.abs(from.values[i]);
    }
    return creeps;
  }
}
