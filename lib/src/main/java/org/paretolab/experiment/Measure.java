package org.paretolab.experiment;

import java.util.function.ToDoubleFunction;
import org.paretolab.internal.Budget;
import org.paretolab.internal.Check;

/** What a run spends. Evaluations count whole vectors F and whole Jacobians J. */
public enum Measure {
  /** Steps taken. */
  ITERATIONS("iterations", Run::iterations),
  /** Evaluations of F. */
  FUNCTION_EVALUATIONS("F evaluations", Run::functionEvaluations),
  /** Evaluations of J. */
  JACOBIAN_EVALUATIONS("J evaluations", Run::jacobianEvaluations),
  /** F + J. */
  EVALUATIONS("F + J evaluations", run -> run.functionEvaluations() + run.jacobianEvaluations()),
  /** F + 5J, which is what a budget counts. */
  TOTAL_COST(
      "total cost F + 5J",
      run -> Budget.cost(run.functionEvaluations(), run.jacobianEvaluations())),
  /** Wall time; the only measure that differs from one rerun to the next. */
  SECONDS("seconds", Run::seconds),
  /** Directions replaced by the steepest one. */
  RESTARTS("restarts", Run::restarts),
  /** Line searches done again to keep a descent direction. */
  REPEATED_SEARCHES("repeated searches", Run::repeatedSearches),
  /** Steps taken although they fall short of the Wolfe conditions. */
  SHORT_STEPS("short steps", Run::shortSteps);

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final ToDoubleFunction<Run> amount;

  Measure(String label, ToDoubleFunction<Run> amount) {
    this.label = label;
    this.amount = amount;
  }

  /** What the run spent, whether it succeeded or not. */
  public double of(Run run) {
    return amount.applyAsDouble(Check.given("run", run));
  }

  /** Its name in a table or a caption. */
  public String label() {
    return label;
  }

  double costOf(Run run) {
    return run.isCritical() ? of(run) : Double.POSITIVE_INFINITY;
  }
}
