//! The equilibrium conditions, (1) to (43), each as its left side less its right.
//!
//! They differ from the print in these ways:
//! - "1 + Π" is gross inflation, and the "2Π" of (27) is 2π.
//! - (5) holds after the fact, with no expectation. (32) has the rate that was agreed a quarter before.
//! - In (29), ũ′ weighs the whole change in the bank's profit.
//! - (35) is `(1 - exp(-ξΦ))/ξ`. That ranks risks alike, and is Φ itself at ξ = 0.
//! - (41) is in logs.

use super::{Economy, Inputs, Quarter, States};
use crate::numerics::jet::Jet;
use crate::numerics::perturbation::{Arguments, System};

/// The states that a quarter inherits, its own variables, and the next quarter's.
type Dates<'a> = (&'a States<Jet>, &'a Quarter<Jet>, &'a Quarter<Jet>);

impl System for Economy {
    fn steady_state(&self) -> Vec<f64> {
        self.steady.list()
    }

    fn states(&self) -> Vec<usize> {
        States::NAMES
            .iter()
            .filter_map(|state| Quarter::NAMES.iter().position(|name| name == state))
            .collect()
    }

    fn shocks(&self) -> usize {
        self.inputs.processes.len()
    }

    fn residuals(&self, Arguments { last, shocks, now, next }: Arguments) -> Vec<Jet> {
        let dates = (&States::from_list(last), &Quarter::from_list(now), &Quarter::from_list(next));
        [
            &self.firms(dates)[..],
            &self.households(dates),
            &self.prices(dates),
            &shares(dates),
            &self.banks(dates),
            &self.exogenous(dates, shocks),
        ]
        .concat()
    }
}

/// (35)
pub fn utility(risk_aversion: f64, profit: Jet) -> Jet {
    // Below this, dividing by the risk aversion could overflow, and it changes no digit.
    if risk_aversion < 1e-30 { profit } else { -(-risk_aversion * profit).exp_m1() / risk_aversion }
}

/// What last quarter's capital earns in this one, Rᴷ Q K.
fn earnings((last, now, _): Dates) -> Jet {
    now.capital_return * last.capital_price * last.capital
}

/// (24) to (28). Half of `1 + erf(z/√2)` is the normal distribution at z.
fn shares((_, now, _): Dates) -> [Jet; 5] {
    let (score, risk) = (now.cutoff_score, now.firm_risk);
    let (repaying, defaulted) = ((-score).normal_below(), (score - risk).normal_below());
    [
        now.lender_share - defaulted - now.cutoff * repaying, // (24)
        now.lender_share_slope - repaying,                    // (25)
        now.default_share - defaulted,                        // (26)
        now.default_share_slope - score.normal_density() / risk, // (27)
        score - (now.cutoff.ln() + risk * risk / 2.0) / risk, // (28)
    ]
}

impl Economy {
    fn firms(&self, dates @ (last, now, _): Dates) -> [Jet; 9] {
        let Inputs {
            capital_share: alpha, household_share: omega, adjustment: psi, depreciation: delta, ..
        } = self.inputs;
        // (43), where I/K is δ in the steady state. Its slope is one over `cost`.
        let rate = now.investment / last.capital;
        let cost = (rate / delta).pow(psi);
        let built = (rate / cost - psi * delta) / (1.0 - psi);
        let revenue = now.production / now.markup;
        let owners = (1.0 - now.lender_share) * earnings(dates);
        [
            // (1) and (2)
            now.production - now.technology * last.capital.pow(alpha) * now.hours.pow((1.0 - alpha) * omega),
            now.output - now.production / now.dispersion,
            // (3) to (6)
            now.capital - built * last.capital - (1.0 - delta) * last.capital,
            now.capital_price - cost,
            now.capital_return
                - (alpha * revenue / last.capital + now.old_capital_price * (1.0 - delta))
                    / last.capital_price,
            now.capital_price * built - rate - (now.old_capital_price - now.capital_price),
            // (7)
            (1.0 - alpha) * omega * now.production / now.hours - now.markup * now.wage,
            // (8) and (10)
            now.net_worth - self.survival * owners - (1.0 - alpha) * (1.0 - omega) * revenue,
            now.firm_consumption - (1.0 - self.survival) * owners,
        ]
    }

    /// Households, the market for goods, and the central bank.
    fn households(&self, dates @ (last, now, next): Dates) -> [Jet; 6] {
        let (rule, steady) = (self.inputs.rule, &self.steady);
        let wasted = self.default_cost * now.default_share * earnings(dates);
        let wanted = (last.policy_rate / steady.policy_rate).pow(rule.smoothing)
            * (now.inflation / steady.inflation).pow(rule.inflation)
            * (now.output / steady.output).pow(rule.output);
        [
            // (9) and (11)
            now.marginal_utility - 1.0 / now.consumption,
            now.output - now.consumption - now.firm_consumption - now.investment - now.spending - wasted,
            // (12) and (13)
            now.marginal_utility - self.discount * next.marginal_utility * now.real_rate,
            now.wage / now.consumption - self.leisure_weight / (1.0 - now.hours),
            // (14) and (15)
            now.policy_rate - now.real_rate * next.inflation,
            now.policy_rate / steady.policy_rate - wanted * now.policy_shock.exp(),
        ]
    }

    /// Calvo's sticky prices.
    fn prices(&self, (last, now, next): Dates) -> [Jet; 5] {
        let Inputs { stickiness: theta, substitution: epsilon, .. } = self.inputs;
        let demand = now.reset_price.pow(-epsilon);
        let drift = next.inflation * next.reset_price / now.reset_price;
        // What (20) and (21) share: θ β (λ′/λ) Π′^ε (P̃/P̃′)^-ε.
        let carried =
            theta * self.discount * next.marginal_utility / now.marginal_utility * drift.pow(epsilon);
        let spread = now.inflation.pow(epsilon);
        [
            // (19)
            1.0 - theta * spread / now.inflation - (1.0 - theta) * demand * now.reset_price,
            // (20) to (22)
            now.cost_sum
                - (demand * now.output / now.markup + carried * next.reset_price * next.cost_sum)
                    / now.reset_price,
            now.revenue_sum - demand * now.output - carried / next.inflation * next.revenue_sum,
            epsilon / (epsilon - 1.0) * now.cost_sum - now.revenue_sum,
            // (23)
            now.dispersion - (1.0 - theta) * demand - theta * spread * last.dispersion,
        ]
    }

    /// Deposits, excess reserves and the loan contract.
    fn banks(&self, dates @ (last, now, next): Dates) -> [Jet; 7] {
        let Inputs { requirement: rho, risk_aversion: xi, .. } = self.inputs;
        let assets = now.capital_price * now.capital;
        let deposits =
            self.deposit_weight * now.consumption * now.policy_rate / (now.policy_rate - now.deposit_rate);
        // Next quarter's real cost of funding a unit, and the real return on an excess reserve net of that.
        let funding = (now.deposit_rate - rho) / (1.0 - rho) / next.inflation;
        let carry = 1.0 / next.inflation - funding;
        // (34) and (33)
        let net_share = next.lender_share - self.default_cost * next.default_share;
        let net_slope = next.lender_share_slope - self.default_cost * next.default_share_slope;
        let unlent = carry * now.excess_reserves;
        let profit = net_share * next.capital_return * assets - funding * now.loans + unlent;
        // (36)
        let slope = (-xi * profit).exp();
        // How a larger loan raises next quarter's cutoff, times Rᴷ Q K.
        let strain = now.loan_rate * now.net_worth / (next.inflation * assets);
        [
            // (16) to (18)
            assets - now.net_worth + now.excess_reserves - (1.0 - rho) * deposits,
            carry * slope + self.reserve_weight / now.excess_reserves,
            now.loans - (assets - now.net_worth),
            // (29), for the size of the loan
            (1.0 - next.lender_share) * next.capital_return - next.lender_share_slope * strain
                + now.multiplier * slope * (net_slope * strain + net_share * next.capital_return - funding),
            // (30), for its rate
            (next.lender_share_slope - now.multiplier * slope * net_slope) / next.inflation,
            // (31): the bank is as well off as if it did not lend
            utility(xi, profit) - utility(xi, unlent),
            // (32)
            now.cutoff * now.inflation * earnings(dates)
                - last.loan_rate * (last.capital_price * last.capital - last.net_worth),
        ]
    }

    fn exogenous(&self, (last, now, _): Dates, shocks: &[Jet]) -> [Jet; 5] {
        let steady = &self.steady;
        let surprise = |place: usize, now: Jet, last: Jet, scale: Jet| {
            let process = self.inputs.processes[place];
            now - process.persistence * last - process.size * scale * shocks[place]
        };
        let (gap, one) = (|level: Jet, mean: f64| (level / mean).ln(), Jet::from(1.0));
        let [risk, last_risk] = [now.firm_risk, last.firm_risk].map(|level| gap(level, steady.firm_risk));
        [
            // (37) to (39)
            surprise(0, now.technology.ln(), last.technology.ln(), one),
            surprise(1, gap(now.spending, steady.spending), gap(last.spending, steady.spending), one),
            surprise(2, now.policy_shock, last.policy_shock, one),
            // (41) and (42)
            surprise(3, risk, last_risk, now.uncertainty.exp()),
            surprise(4, now.uncertainty - steady.uncertainty, last.uncertainty - steady.uncertainty, one),
        ]
    }
}
