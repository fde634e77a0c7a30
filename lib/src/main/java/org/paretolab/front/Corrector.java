package org.paretolab.front;

import org.jspecify.annotations.Nullable;
import org.paretolab.front.LocalModel.Step;
import org.paretolab.internal.Vectors;

/** The local solver: sequential quadratic programming on one goal, with a line search. */
final class Corrector {
  /** A solve ends when the model promises less than this, at a gradient shorter than that. */
  record Accuracy(double decrease, double residual, int iterations) {
    static final Accuracy ROUGH = new Accuracy(1e-5, 1e-2, 150);
    static final Accuracy FINE = new Accuracy(1e-9, 1e-6, 200);
    static final Accuracy FULL = new Accuracy(1e-15, 1e-9, 200);
  }

  private static final double UNKNOWN = Double.POSITIVE_INFINITY;
  private static final double SUFFICIENT = 1e-4;

  /** An exact Newton step gains half of what the linear model promises; more suggests going on. */
  private static final double TOO_SHORT = 0.7;

  private static final double GROWTH = 4;
  private static final int MOST_TRIALS = 12;

  private final Evaluator evaluator;
  private final Goal goal;
  private final Accuracy accuracy;
  private double radius = 0.5;
  private double bend;

  Corrector(Evaluator evaluator, Goal goal, Accuracy accuracy) {
    this.evaluator = evaluator;
    this.goal = goal;
    this.accuracy = accuracy;
  }

  /** Solves from a new point, with a neighbour's curvature; null if it cannot be evaluated. */
  @Nullable Node from(double[] x, Curvature curvature) {
    Sample start = evaluator.affordsIterate() ? evaluator.sample(x) : null;
    return start == null ? null : from(start, curvature);
  }

  @Nullable Node from(Sample start, Curvature curvature) {
    double[][] gradients = evaluator.gradients(start.x());
    return gradients == null ? null : iterate(start, gradients, curvature);
  }

  Node from(Node start) {
    return iterate(start.sample(), start.gradients(), start.curvature());
  }

  /** A search that fails is tried once more without the curvature, which may have misled it. */
  private Node iterate(Sample sample, double[][] gradients, Curvature curvature) {
    double[] normal = goal.normal(goal.expected());
    for (int iteration = 0; ; iteration++) {
      var node = new Node(sample, gradients, curvature, normal, UNKNOWN, false);
      var model = new LocalModel(goal, evaluator.domain(), node, bend);
      double stretch = 1;
      Step step = model.step(stretch);
      for (int trial = 0; trial < MOST_TRIALS && !isUsable(step, node); trial++) {
        stretch /= Math.max(GROWTH, evaluator.domain().length(step.d()) / radius);
        step = model.step(stretch);
      }
      normal = Vectors.isFinite(step.normal()) ? step.normal() : normal;
      bend = step.bend();
      boolean done =
          step.residual() <= accuracy.residual() && step.decrease() <= accuracy.decrease();
      if (done || iteration == accuracy.iterations() || !evaluator.affordsIterate()) {
        return new Node(sample, gradients, curvature, normal, step.residual(), done);
      }
      Sample next = step.decrease() > rounding(node) ? search(model, step, stretch, node) : null;
      double[][] nextGradients = next == null ? null : evaluator.gradients(next.x());
      if (next != null && nextGradients != null) {
        double[] moved = Rows.difference(next.x(), sample.x());
        radius = Math.max(radius, 2 * evaluator.domain().length(moved));
        curvature = curvature.after(moved, gradients, nextGradients);
        sample = next;
        gradients = nextGradients;
      } else if (curvature.isEmpty() || step.residual() <= 100 * accuracy.residual()) {
        return new Node(
            sample, gradients, curvature, normal, step.residual(), evaluator.affordsIterate());
      } else {
        curvature = Curvature.NONE;
      }
    }
  }

  private boolean isUsable(Step step, Node node) {
    return step.decrease() >= -rounding(node) && evaluator.domain().length(step.d()) <= radius;
  }

  /** The change in the goal that rounding in y would hide. */
  private double rounding(Node node) {
    double size = goal.softness();
    for (int j = 0; j < node.y().length; j++) {
      size += Math.abs(node.normal()[j] * node.y()[j]);
    }
    return Math.ulp(size);
  }

  /** Values cost a fifth of a Jacobian, so the search spends a few of them on a good step. */
  private @Nullable Sample search(LocalModel model, Step step, double stretch, Node node) {
    double start = goal.at(node.sample());
    Sample trial = trial(node, 1, step);
    double ratio = (start - value(trial)) / step.decrease();
    if (trial != null && ratio < 0.25 && goal.matrix().length > 1) {
      Step corrected = model.corrected(step, trial, stretch);
      if (corrected.decrease() > 0.25 * step.decrease()) {
        Sample second = trial(node, 1, corrected);
        if (value(second) < Math.min(value(trial), start - SUFFICIENT * step.decrease())) {
          return second;
        }
      }
    }
    if (trial != null && ratio > TOO_SHORT) {
      return extended(model, step, stretch, node, trial);
    }
    double t = 1;
    for (int count = 0; !(ratio >= SUFFICIENT); count++) {
      t *= Math.max(0.1, 0.5 / (1 - ratio)); // the minimum of the interpolating parabola
      if (count == MOST_TRIALS || !(t * step.decrease() > rounding(node))) {
        return null;
      }
      trial = trial(node, t, step);
      ratio = (start - value(trial)) / (t * step.decrease());
    }
    return trial;
  }

  private Sample extended(LocalModel model, Step first, double stretch, Node node, Sample reached) {
    double start = goal.at(node.sample());
    Step step = first;
    Sample best = reached;
    for (int count = 1; count <= MOST_TRIALS; count++) {
      Step longer = model.step(stretch * Math.pow(GROWTH, count));
      Sample trial = longer.decrease() > 1.5 * step.decrease() ? trial(node, 1, longer) : null;
      if (trial == null || value(trial) >= value(best)) {
        break;
      }
      best = trial;
      step = longer;
      if (start - value(best) < TOO_SHORT * step.decrease()) {
        break;
      }
    }
    return best;
  }

  private @Nullable Sample trial(Node node, double t, Step step) {
    return evaluator.affordsIterate()
        ? evaluator.sample(evaluator.domain().moved(node.x(), t, step.d()))
        : null;
  }

  private double value(@Nullable Sample sample) {
    return sample == null ? Double.POSITIVE_INFINITY : goal.at(sample);
  }
}
