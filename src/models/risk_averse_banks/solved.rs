//! The economy's rules and paths, and what it means when a Taylor rule has none.

use super::{Economy, Inputs, Quarter, Rule, Shock};
use crate::numerics::perturbation::{self, Failure, Order, Rules};
use crate::{Error, Result};

/// An economy's decision rules.
#[derive(Clone, Debug)]
pub struct Solved {
    /// The rules for [`Quarter::NAMES`]. Their inputs are [`States::NAMES`](super::States::NAMES), then each [`Shock`].
    pub rules: Rules,
}

impl Economy {
    /// Solves the economy to `order`, or explains why it has no one stable path.
    pub fn solve(&self, order: Order) -> Result<Solved> {
        let solved = perturbation::solve(self, order);
        solved.map(|rules| Solved { rules }).map_err(|failure| Error::NoSolution(self.explain(failure)))
    }

    /// The same economy under another Taylor rule. The steady state does not depend on it.
    pub fn under(&self, rule: Rule) -> Self {
        Self { inputs: Inputs { rule, ..self.inputs }, ..self.clone() }
    }

    fn explain(&self, failure: Failure) -> String {
        let (cause, advice) = match failure {
            Failure::Indeterminate(_) => (
                "Many paths fit this Taylor rule, and nothing picks one. If people came to expect more inflation, the \
                 central bank would not raise rates by enough to prove them wrong. Mood alone could then move the \
                 economy, so a shock has no one response to draw.",
                "Raise inflation_response, or bring output_response nearer to zero.",
            ),
            Failure::Explosive(_) => (
                "No path that obeys this Taylor rule comes back to rest. Each move in the policy rate leads to a \
                 larger one, whatever people expect, so the smallest shock grows without limit.",
                "Raise inflation_response, or lower smoothing.",
            ),
            _ => (
                "This Taylor rule is on the very edge of those with one stable path. Some disturbance would neither \
                 fade nor grow, so there is no steady state to come back to.",
                "Raise inflation_response a little.",
            ),
        };
        if perturbation::solve(&self.under(Inputs::default().rule), Order::First).is_ok() {
            return format!("{cause} {advice}");
        }
        format!(
            "{cause} The authors’ own rule fails at these targets too. Lower inflation or leverage, or try this: {advice}"
        )
    }
}

impl Solved {
    /// The stochastic steady state: where the economy rests when shocks are feared but none come.
    pub fn rest(&self) -> Quarter {
        Quarter::from_list(&self.rules.rest())
    }

    /// The path from rest after one `shock` of `size` standard deviations.
    pub fn impulse(&self, shock: Shock, size: f64, quarters: usize) -> Vec<Quarter> {
        named(&self.rules.impulse(shock as usize, size, quarters))
    }

    /// The path from rest under random shocks of every kind.
    pub fn simulate(&self, seed: u64, quarters: usize) -> Vec<Quarter> {
        named(&self.rules.simulate(seed, quarters))
    }
}

impl Quarter {
    /// Whether it makes sense. A polynomial knows no bounds, and far from the steady state it can cross them.
    pub fn is_possible(&self) -> bool {
        let amounts = [self.excess_reserves, self.loans, self.investment, self.output, self.firm_risk];
        amounts.iter().all(|amount| *amount > 0.0) && (0.0..=1.0).contains(&self.lender_share_slope)
    }

    /// Banks' assets, when they must hold the share `requirement` of them in reserves.
    pub fn bank_assets(&self, requirement: f64) -> f64 {
        (self.loans + self.excess_reserves) / (1.0 - requirement)
    }
}

fn named(path: &[Vec<f64>]) -> Vec<Quarter> {
    path.iter().map(|list| Quarter::from_list(list)).collect()
}
