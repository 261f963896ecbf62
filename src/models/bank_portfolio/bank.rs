//! The bank, the interbank market that it settles in, and what a portfolio earns.

use crate::numerics::logistic::Logistic;
use libm::pow;

/// Divide percent a year by this for a rate a quarter.
pub const QUARTERLY_PCT: f64 = 400.0;

/// A bank's preferences, its risk and the rules that bind it. The default is Table 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bank {
    /// The most deposits allowed per unit of equity.
    pub leverage: f64,
    /// The share of deposits that must be held in reserves.
    pub reserve_requirement: f64,
    /// The curvature of its owners' utility. It must not be 1.
    pub risk_aversion: f64,
    /// Their patience, a quarter.
    pub discount_factor: f64,
    /// The share of deposits that leaves in a quarter. A negative draw is an inflow.
    pub withdrawals: Logistic,
}

impl Default for Bank {
    fn default() -> Self {
        Self {
            leverage: 15.0,
            reserve_requirement: 0.05,
            risk_aversion: 0.5,
            discount_factor: 0.985,
            withdrawals: Logistic { scale: 0.022 },
        }
    }
}

/// Where a bank can place a surplus or cover a deficit. Rates are net, a quarter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Corridor {
    /// What the Fed pays on a surplus.
    pub floor: f64,
    /// What banks pay each other.
    pub interbank: f64,
    /// What the Fed charges for a deficit.
    pub ceiling: f64,
    /// Multiplies both chances of a match: 1 is a working market and 0 a frozen one.
    pub matching: f64,
}

/// The interbank market when every bank holds the same reserve ratio (sections 2.1 and 2.6).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interbank {
    /// The chance that a bank ends short.
    pub deficit_chance: f64,
    /// The chance that a spare dollar finds a borrower.
    pub lender_match: f64,
    /// The chance that a missing dollar finds a lender.
    pub borrower_match: f64,
    /// What a spare dollar earns on average.
    pub surplus_rate: f64,
    /// What a missing dollar costs on average.
    pub deficit_rate: f64,
}

impl Bank {
    /// The withdrawal beyond which a bank with `reserve_ratio` of its deposits in reserves is short.
    pub fn cutoff(&self, reserve_ratio: f64) -> f64 {
        (reserve_ratio - self.reserve_requirement) / (1.0 - self.reserve_requirement)
    }

    /// The interbank market when all banks hold `reserve_ratio`.
    pub fn interbank(&self, reserve_ratio: f64, corridor: Corridor) -> Interbank {
        let cutoff = self.cutoff(reserve_ratio);
        let (deficits, surpluses) =
            (self.withdrawals.mean_excess_over(cutoff), self.withdrawals.mean_excess_over(-cutoff));
        let lender_match = corridor.matching * (deficits / surpluses).min(1.0);
        let borrower_match = corridor.matching * (surpluses / deficits).min(1.0);
        Interbank {
            deficit_chance: self.withdrawals.chance_above(cutoff),
            lender_match,
            borrower_match,
            surplus_rate: lender_match * corridor.interbank + (1.0 - lender_match) * corridor.floor,
            deficit_rate: borrower_match * corridor.interbank + (1.0 - borrower_match) * corridor.ceiling,
        }
    }
}

/// A bank at its leverage limit, with the prices that it takes as given. Rates are net, a quarter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Portfolio {
    /// Whose it is.
    pub bank: Bank,
    /// Reserves over deposits.
    pub reserve_ratio: f64,
    /// What loans earn.
    pub loan_rate: f64,
    /// What deposits cost.
    pub deposit_rate: f64,
    /// The market in which it settles.
    pub market: Interbank,
}

impl Portfolio {
    /// Reserves per unit of equity.
    pub fn reserves(&self) -> f64 {
        self.reserve_ratio * self.bank.leverage
    }

    /// Loans per unit of equity.
    pub fn loans(&self) -> f64 {
        1.0 + self.bank.leverage - self.reserves()
    }

    /// The deficit per unit of deposits after a withdrawal, and the rate that applies to it.
    fn settlement(&self, withdrawal: f64) -> (f64, f64) {
        let required = self.bank.reserve_requirement;
        let deficit = required + (1.0 - required) * withdrawal - self.reserve_ratio;
        (deficit, if deficit > 0.0 { self.market.deficit_rate } else { self.market.surplus_rate })
    }

    /// The gross return on equity after a withdrawal.
    pub fn equity_return(&self, withdrawal: f64) -> f64 {
        let (deficit, rate) = self.settlement(withdrawal);
        1.0 + self.loan_rate * self.loans() - self.bank.leverage * (self.deposit_rate + rate * deficit)
    }

    fn draws(&self) -> Vec<(f64, f64)> {
        self.bank.withdrawals.quadrature(self.bank.cutoff(self.reserve_ratio))
    }

    /// Equity to a power. A draw far enough in the tail to wipe equity out leaves a sliver instead.
    fn equity_power(&self, withdrawal: f64, exponent: f64) -> f64 {
        pow(self.equity_return(withdrawal).max(1e-3), exponent)
    }

    /// The mean of `payoff` over withdrawals, weighted by the owners' marginal utility.
    fn priced(&self, payoff: impl Fn(f64) -> f64) -> f64 {
        let (sum, total) = self.draws().into_iter().fold((0.0, 0.0), |(sum, total), (draw, chance)| {
            let weight = chance * self.equity_power(draw, -self.bank.risk_aversion);
            (sum + weight * payoff(draw), total + weight)
        });
        sum / total
    }

    /// The mean gross return on equity.
    pub fn mean_return(&self) -> f64 {
        self.draws().into_iter().map(|(draw, chance)| chance * self.equity_return(draw)).sum()
    }

    /// The sure gross return that its owners would take instead (Ω, equation 5).
    pub fn certainty_equivalent(&self) -> f64 {
        let exponent = 1.0 - self.bank.risk_aversion;
        let utility =
            self.draws().into_iter().map(|(draw, chance)| chance * self.equity_power(draw, exponent));
        pow(utility.sum(), 1.0 / exponent)
    }

    /// What one more dollar of reserves earns or saves: the right side of equation 11. The bank lends
    /// until the loan rate equals it.
    pub fn value_of_a_reserve(&self) -> f64 {
        self.priced(|draw| self.settlement(draw).1)
    }

    /// What one more dollar of deposits, lent out, would earn: the leverage multiplier of equation 12.
    pub fn value_of_leverage(&self) -> f64 {
        let liquidity_cost = self.priced(|draw| {
            let (deficit, rate) = self.settlement(draw);
            rate * (deficit + self.reserve_ratio)
        });
        self.loan_rate - self.deposit_rate - liquidity_cost
    }
}
