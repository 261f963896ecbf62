//! Banks' supply of loans: the loan rate at which they all choose to lend a given amount per unit of equity.
//!
//! The interbank market clears along the curve. From little lending to much, banks first take deposits up to their
//! limit, then trade reserves for loans, and at last have no reserves left, so that only the rate can rise.

use super::choice::NO_DEPOSITS;
use super::{Bank, Corridor, Outcome, Portfolio};
use crate::numerics::root::crossing;

/// How fast the loan rate rises with `room` below zero. Any slope gives the same curve. This one is close to the
/// slope above zero, which helps Newton's method.
const CORNER_SLOPE: f64 = 0.05;
/// Rounding alone can make a deposit seem to lose this much.
const ROUNDING: f64 = 1e-14;

/// What all banks face in a quarter. Rates are net, a quarter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Conditions {
    /// Their preferences and rules.
    pub bank: Bank,
    /// The Fed's rates and the interbank market.
    pub corridor: Corridor,
    /// What deposits cost.
    pub deposit_rate: f64,
    /// The chance that all of a bank's deposits leave (section 5.3.1).
    pub run_chance: f64,
}

/// A point on the curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Supply {
    /// What banks hold. Its leverage is what they choose, which may be under the limit.
    pub portfolio: Portfolio,
    /// What it earns.
    pub outcome: Outcome,
}

impl Supply {
    pub(super) fn takes_deposits(&self) -> bool {
        self.portfolio.bank.leverage > 1e3 * NO_DEPOSITS
    }

    /// Whether a bank has equity left after the worst that can happen.
    pub(super) fn survives_a_run(&self) -> bool {
        self.portfolio.equity_return(1.0) > 0.0
    }
}

impl Conditions {
    /// Banks with these loans and deposits, at the loan rate that `rate` gives for the value of a reserve and the
    /// liquidity cost of a deposit.
    fn holding(&self, loans: f64, deposits: f64, rate: impl Fn(f64, f64) -> f64) -> Supply {
        let reserve_ratio = ((1.0 + deposits - loans) / deposits).max(0.0);
        let flows = self.bank.flows(reserve_ratio, self.run_chance);
        let market = flows.market(self.corridor);
        let (value, cost) = (flows.mean_reserve_value(&market), flows.mean_cost(&market));
        let mut portfolio = Portfolio {
            bank: Bank { leverage: deposits, ..self.bank },
            reserve_ratio,
            loan_rate: rate(value, cost + reserve_ratio * value),
            deposit_rate: self.deposit_rate,
            market,
        };
        // The rate feeds back only through the owners' marginal utility, so each pass gains several digits.
        let mut passes = 0;
        loop {
            let mut outcome = portfolio.outcome(self.run_chance);
            let change = rate(outcome.reserve_value, outcome.deposit_cost) - portfolio.loan_rate;
            portfolio.loan_rate += change;
            passes += 1;
            if change.abs() < 2e-10 || passes == 30 {
                outcome.mean_return += change * loans;
                outcome.certainty_equivalent += change * loans;
                return Supply { portfolio, outcome };
            }
        }
    }

    /// The point at which loans leave `room`, as a share of the largest balance sheet allowed. Below zero, banks
    /// lend all that they may and the rate goes on rising.
    pub fn supply(&self, room: f64) -> Supply {
        let limit = self.bank.leverage;
        let (loans, scarcity) = ((1.0 + limit) * (1.0 - room.max(0.0)), CORNER_SLOPE * (-room).max(0.0));
        let fewest = (loans - 1.0).clamp(NO_DEPOSITS, limit);
        // What a deposit earns if it is kept in reserves decides how many banks take.
        let gain = |supply: &Supply| {
            supply.outcome.reserve_value - self.deposit_rate - supply.outcome.deposit_cost + ROUNDING
        };
        let at = |deposits| self.holding(loans, deposits, |reserve_value, _| reserve_value + scarcity);
        let at_limit = at(limit);
        if gain(&at_limit) >= 0.0 {
            return at_limit;
        }
        match crossing(fewest, limit, |deposits| gain(&at(deposits))) {
            deposits if deposits > fewest || loans <= 1.0 => at(deposits),
            deposits => self.holding(loans, deposits, |_, cost| self.deposit_rate + cost + scarcity),
        }
    }
}
