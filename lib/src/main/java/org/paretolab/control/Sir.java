package org.paretolab.control;

import org.paretolab.autodiff.Real;
import org.paretolab.control.OptimalControl.Dynamics;
import org.paretolab.internal.Check;
import org.paretolab.problem.Problem;

/**
 * An epidemic controlled by vaccination u₁ and treatment u₂. Immutable.
 *
 * <pre>
 * S′ = b − βSI − dS − u₁S          infections = ∫ I dt
 * I′ = βSI − u₂I − dI − αI         cost = ∫ (P₁u₁² + P₂u₂²) dt
 * R′ = u₁S + u₂I − dR
 * </pre>
 *
 * <p>This is problem (3.37) of "A Projection-Type Hybrid Conjugate Gradient Method for MOPs with
 * Application to an SIR Model", after Yusuf and Benyah. The defaults are its values: b = 0.03, d =
 * 0.02, α = 0.1, P₁ = P₂ = 1, (S, I, R) = (0.95, 0.05, 0) at first, five years, controls in [0, 1],
 * and 80 pieces of one step each. {@code control().withGrid(1, 80)} has constant controls.
 */
public final class Sir {
  private record Rates(double beta, double b, double d, double alpha) implements Dynamics {
    @Override
    public Real[] at(double t, Real[] y, Real[] u) {
      Real infected = y[0].times(y[1]).times(beta);
      Real vaccinated = u[0].times(y[0]);
      Real treated = u[1].times(y[1]);
      return new Real[] {
        y[0].times(-d).plus(b).minus(infected).minus(vaccinated),
        infected.minus(treated).minus(y[1].times(d + alpha)),
        vaccinated.plus(treated).minus(y[2].times(d))
      };
    }
  }

  private record PerControl(double vaccination, double treatment) {
    PerControl {
      Check.nonnegative("vaccination", vaccination);
      Check.nonnegative("treatment", treatment);
    }
  }

  private final Rates rates;
  private final double[] initial;
  private final double horizon;
  private final PerControl limits;
  private final PerControl weights;

  private Sir(
      Rates rates, double[] initial, double horizon, PerControl limits, PerControl weights) {
    this.rates = rates;
    this.initial = initial;
    this.horizon = horizon;
    this.limits = limits;
    this.weights = weights;
  }

  /** The problem at transmission rate β, in 160 variables: u₁ on the 80 pieces, then u₂. */
  public static Problem problem(double beta) {
    return of(beta).toProblem();
  }

  /** The model at transmission rate β, with the default parameters. */
  public static Sir of(double beta) {
    var rates = new Rates(Check.nonnegative("beta", beta), 0.03, 0.02, 0.1);
    var ones = new PerControl(1, 1);
    return new Sir(rates, new double[] {0.95, 0.05, 0}, 5, ones, ones);
  }

  /** This model with another rate b at which susceptible people arrive. */
  public Sir withImmigration(double b) {
    return with(new Rates(rates.beta(), Check.nonnegative("b", b), rates.d(), rates.alpha()));
  }

  /** This model with another natural death rate d. */
  public Sir withNaturalDeath(double d) {
    return with(new Rates(rates.beta(), rates.b(), Check.nonnegative("d", d), rates.alpha()));
  }

  /** This model with another rate α of death from the disease. */
  public Sir withDiseaseDeath(double alpha) {
    return with(new Rates(rates.beta(), rates.b(), rates.d(), Check.nonnegative("alpha", alpha)));
  }

  /** This model from other values of S, I and R at time 0. */
  public Sir withInitialState(double susceptible, double infected, double recovered) {
    double[] state = {
      Check.nonnegative("susceptible", susceptible),
      Check.nonnegative("infected", infected),
      Check.nonnegative("recovered", recovered)
    };
    return new Sir(rates, state, horizon, limits, weights);
  }

  /** This model over another number of years. */
  public Sir withHorizon(double years) {
    return new Sir(rates, initial, Check.positive("years", years), limits, weights);
  }

  /** This model with other upper bounds on u₁ and u₂. */
  public Sir withControlLimits(double vaccination, double treatment) {
    return new Sir(rates, initial, horizon, new PerControl(vaccination, treatment), weights);
  }

  /** This model with other weights P₁ and P₂ in the cost. */
  public Sir withCostWeights(double vaccination, double treatment) {
    return new Sir(rates, initial, horizon, limits, new PerControl(vaccination, treatment));
  }

  /**
   * The model with states S, I and R and controls u1 and u2: for trajectories, another grid or more
   * objectives.
   */
  public OptimalControl control() {
    double p1 = weights.vaccination();
    double p2 = weights.treatment();
    return OptimalControl.of(initial, horizon, rates)
        .withStateNames("S", "I", "R")
        .withControl("u1", 0, limits.vaccination())
        .withControl("u2", 0, limits.treatment())
        .withRunningCost("infections", (t, y, u) -> y[1])
        .withRunningCost("cost", (t, y, u) -> u[0].square().times(p1).plus(u[1].square().times(p2)))
        .withGrid(80, 1);
  }

  /** The problem of choosing both controls on 80 pieces. */
  public Problem toProblem() {
    return control().toProblem().withName(toString());
  }

  @Override
  public String toString() {
    return "SIR beta=" + rates.beta();
  }

  private Sir with(Rates changed) {
    return new Sir(changed, initial, horizon, limits, weights);
  }
}
