package org.paretolab.problem;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretolab.internal.Check;

/**
 * Minimise m smooth objectives F of n variables, in the order of a cone, perhaps within a region.
 * The limits are n ≤ 10⁷, m ≤ 5,000 and mn ≤ 10⁸.
 *
 * <p>Immutable, and safe to share between threads if its functions are. Values and Jacobians always
 * have the sign that you gave them; maximising an objective changes only the {@linkplain #cone()
 * order}. If one of your functions throws, the caller gets an {@link IllegalArgumentException} that
 * names the problem and the point, with your exception as its cause.
 */
public final class Problem implements Serializable {
  private static final long MOST_DERIVATIVES = 100_000_000;
  private static final long serialVersionUID = 1;

  /** The objective values at a point. */
  @FunctionalInterface
  public interface Values extends Serializable {
    /** F(x), of length m. Outside the domain, return NaN and the step will shrink. */
    double[] at(double[] x);
  }

  /** The derivatives at a point. */
  @FunctionalInterface
  public interface Jacobian extends Serializable {
    /** The m gradients at x, one per row. */
    double[][] at(double[] x);
  }

  /** An empty list stands for x1, x2, … or f1, f2, …, of which there may be millions. */
  private record Names(String problem, List<String> variables, List<String> objectives)
      implements Serializable {}

  private final int n;
  private final Objectives objectives;
  private final Cone cone;
  private final @Nullable Region constraint;
  private final @Nullable Region starts;
  private final Names names;

  private Problem(
      int n,
      Objectives objectives,
      Cone cone,
      @Nullable Region constraint,
      @Nullable Region starts,
      Names names) {
    this.n = n;
    this.objectives =
        objectives instanceof FiniteDifferences differences
            ? new FiniteDifferences(differences.function(), constraint)
            : objectives;
    this.cone = cone;
    this.constraint = constraint;
    this.starts = starts;
    this.names = names;
  }

  /** A problem with n variables and m objectives, and its exact Jacobian. */
  public static Problem of(int n, int m, Values values, Jacobian jacobian) {
    return of(
        n, m, new ReturnedArrays(Check.given("values", values), Check.given("jacobian", jacobian)));
  }

  /**
   * A problem differentiated by finite differences, which stay inside its constraint. The
   * evaluations behind one Jacobian count as one Jacobian.
   */
  public static Problem of(int n, int m, Values values) {
    return of(n, m, new FiniteDifferences(Check.given("values", values), null));
  }

  /** A problem whose objectives write into the solver's arrays. */
  public static Problem of(int n, int m, Objectives objectives) {
    Check.between("n", n, 1, Check.MOST_VARIABLES);
    Check.between("m", m, 1, Check.MOST_OBJECTIVES);
    Check.that(
        (long) m * n <= MOST_DERIVATIVES,
        "the Jacobian may have %s entries, but would be %s by %s",
        MOST_DERIVATIVES,
        m,
        n);
    return new Problem(
        n,
        Check.given("objectives", objectives),
        Cone.orthant(m),
        null,
        null,
        new Names("Problem", List.of(), List.of()));
  }

  /** The number of variables. */
  public int n() {
    return n;
  }

  /** The number of objectives. */
  public int m() {
    return cone.dimension();
  }

  /** The name in tables, charts and stores. */
  public String name() {
    return names.problem();
  }

  /** The variables' names: x1, x2, … unless given. */
  public List<String> variableNames() {
    return names.variables().isEmpty() ? numbered("x", n) : names.variables();
  }

  /** The objectives' names: f1, f2, … unless given. */
  public List<String> objectiveNames() {
    return names.objectives().isEmpty() ? numbered("f", m()) : names.objectives();
  }

  /** The order on the values: the orthant, with the axes of maximised objectives reversed. */
  public Cone cone() {
    return cone;
  }

  /** Whether the objective, counted from 0, is maximised. */
  public boolean isMaximized(int objective) {
    Check.between("objective", objective, 0, m() - 1);
    return cone.isOrthant() && cone.interiorPoint()[objective] < 0;
  }

  /** The feasible region, if there is one. */
  public Optional<Region> constraint() {
    return Optional.ofNullable(constraint);
  }

  /** Where random starts come from: the region given for that, else the constraint. */
  public Optional<Region> startRegion() {
    return Optional.ofNullable(starts).or(this::constraint);
  }

  /** The functions themselves, which stay the same under another name, region or cone. */
  public Objectives objectives() {
    return objectives;
  }

  /** F(x). */
  public double[] values(double[] x) {
    double[] values = new double[m()];
    values(Check.point("x", x, n), values);
    return values;
  }

  /** Writes F(x) into your array. */
  public void values(double[] x, double[] values) {
    Check.length("x", x, n);
    Check.length("values", values, m());
    try {
      objectives.values(x, values);
    } catch (RuntimeException e) {
      throw failure("objectives", x, e);
    }
  }

  /** The Jacobian at x, one row per objective. */
  public double[][] jacobian(double[] x) {
    double[][] jacobian = new double[m()][n];
    jacobian(Check.point("x", x, n), jacobian);
    return jacobian;
  }

  /** Writes the Jacobian at x into your m-by-n array. */
  public void jacobian(double[] x, double[][] jacobian) {
    checkShapes(x, jacobian);
    try {
      objectives.jacobian(x, jacobian);
    } catch (RuntimeException e) {
      throw failure("Jacobian", x, e);
    }
  }

  /** Writes F(x) and the Jacobian into your arrays, sharing the work where the problem can. */
  public void valuesAndJacobian(double[] x, double[] values, double[][] jacobian) {
    checkShapes(x, jacobian);
    Check.length("values", values, m());
    try {
      objectives.valuesAndJacobian(x, values, jacobian);
    } catch (RuntimeException e) {
      throw failure("objectives and Jacobian", x, e);
    }
  }

  /** This problem constrained to the region, which replaces any earlier start region too. */
  public Problem within(Region region) {
    return new Problem(n, objectives, cone, fitting(region), null, names);
  }

  /**
   * This problem with random starts drawn from the region, which is no constraint. A start outside
   * the constraint is projected onto it.
   */
  public Problem startingIn(Region region) {
    return new Problem(n, objectives, cone, constraint, fitting(region), names);
  }

  /** This problem constrained to its start region; unchanged if it has a constraint already. */
  public Problem withinBox() {
    if (constraint != null) {
      return this;
    }
    return within(
        startRegion()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        name() + " has no box: give one with within(Box.of(lower, upper))")));
  }

  /** This problem without its constraint, with starts drawn as before. */
  public Problem unconstrained() {
    return new Problem(n, objectives, cone, null, startRegion().orElse(null), names);
  }

  /** This problem in the order of another cone, which also decides what is maximised. */
  public Problem withCone(Cone cone) {
    Check.that(
        Check.given("cone", cone).dimension() == m(),
        "the cone has dimension %s, but %s has %s objectives",
        cone.dimension(),
        name(),
        m());
    return new Problem(n, objectives, cone, constraint, starts, names);
  }

  /** This problem with these objectives, counted from 0, maximised, and the others minimised. */
  public Problem maximizing(int... objectives) {
    Check.that(cone.isOrthant(), "%s has its own cone, which already says what is better", name());
    boolean[] maximized = new boolean[m()];
    for (int i : Check.given("objectives", objectives)) {
      maximized[Check.between("an objective's index", i, 0, m() - 1)] = true;
    }
    return withCone(Cone.signed(maximized));
  }

  /** This problem under another name. */
  public Problem withName(String name) {
    return named(new Names(Check.text("name", name), names.variables(), names.objectives()));
  }

  /** This problem with a different name for each variable. */
  public Problem withVariableNames(String... variables) {
    return named(new Names(name(), distinct("variable", variables, n), names.objectives()));
  }

  /** This problem with a different name for each objective. */
  public Problem withObjectiveNames(String... objectives) {
    return named(new Names(name(), names.variables(), distinct("objective", objectives, m())));
  }

  @Override
  public String toString() {
    return name() + " (n = " + n + ", m = " + m() + (constraint == null ? ")" : ", constrained)");
  }

  private Problem named(Names changed) {
    return new Problem(n, objectives, cone, constraint, starts, changed);
  }

  private Region fitting(Region region) {
    Check.that(
        Check.given("region", region).dimension() == n,
        "the region has dimension %s, but %s has %s variables",
        region.dimension(),
        name(),
        n);
    return region;
  }

  private void checkShapes(double[] x, double[][] jacobian) {
    Check.length("x", x, n);
    if (Check.given("jacobian", jacobian).length != m()) {
      throw new IllegalArgumentException(
          "jacobian must have " + m() + " rows, but has " + jacobian.length);
    }
    for (double[] row : jacobian) {
      Check.length("each row of jacobian", row, n);
    }
  }

  private IllegalArgumentException failure(String what, double[] x, RuntimeException cause) {
    return new IllegalArgumentException(
        "the " + what + " of " + this + " failed at x = " + Check.show(x) + ": " + cause, cause);
  }

  private static List<String> numbered(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i).toList();
  }

  private static List<String> distinct(String kind, String[] names, int count) {
    Check.that(
        Check.given("names", names).length == count,
        "%s %s names are needed, but %s were given",
        count,
        kind,
        names.length);
    return Check.distinct(kind, Arrays.asList(names));
  }
}
