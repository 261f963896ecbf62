//! Closed forms under the Friedman rule, which closes the corridor (G.5, H and J). Loans do not default here.

use super::{Economy, Schedule};
use crate::numerics::root::{crossing, positive_crossing};
use libm::{exp, log};

/// What matters when liquidity is free.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FriedmanRule {
    loans: Schedule,
    deposits: Schedule,
    leverage: f64,
    discount_factor: f64,
}

impl FriedmanRule {
    /// The rule in `economy`.
    pub fn new(Economy { banks, public, .. }: &Economy) -> Self {
        let (leverage, discount_factor) = (banks.leverage, banks.discount_factor);
        Self { loans: public.loans, deposits: public.deposits, leverage, discount_factor }
    }

    /// The returns on loans and on deposits if banks with `equity` hold only loans, at their leverage limit.
    fn at_the_limit(&self, equity: f64) -> [f64; 2] {
        let retained = self.discount_factor * equity;
        [
            self.loans.return_for((1.0 + self.leverage) * retained),
            self.deposits.return_for(self.leverage * retained),
        ]
    }

    /// The equity below which the leverage limit binds (E_κ).
    pub fn threshold(&self) -> f64 {
        let [loans, deposits] = self.at_the_limit(1.0);
        exp(log(loans / deposits) / (1.0 / self.deposits.elasticity - 1.0 / self.loans.elasticity))
    }

    /// The returns on loans and on deposits if banks with `equity` hold only loans.
    pub fn returns(&self, equity: f64) -> [f64; 2] {
        if equity <= self.threshold() {
            return self.at_the_limit(equity);
        }
        let unfunded =
            |rate: f64| log(self.loans.at(rate) / (self.deposits.at(rate) + self.discount_factor * equity));
        [crossing(0.1, 2.0, unfunded); 2]
    }

    /// Next month's equity. This is (J.2), with a max where it prints a min.
    pub fn next_equity(&self, equity: f64) -> f64 {
        let [loans, deposits] = self.returns(equity);
        (loans + self.leverage * (loans - deposits).max(0.0)) * self.discount_factor * equity
    }

    /// Whether the limit is slack in the long run, without which the rule cannot be efficient (J.1 and H.2).
    pub fn can_be_efficient(&self) -> bool {
        self.leverage >= self.efficient_leverage()
    }

    /// The least leverage limit that is slack in the long run. It is infinite if none is.
    pub fn efficient_leverage(&self) -> f64 {
        let [loans, deposits] =
            [self.loans, self.deposits].map(|schedule| schedule.at(1.0 / self.discount_factor));
        deposits / (loans - deposits).max(0.0)
    }

    /// The equity that stays still if banks hold only loans (Proposition J.1).
    pub fn stationary_equity(&self) -> f64 {
        positive_crossing(|equity| self.next_equity(equity) / equity - 1.0)
    }

    /// The long-run return on loans, given the real return on reserves (Proposition 11).
    pub fn loan_return(&self, reserve_return: f64) -> f64 {
        self.returns(self.stationary_equity())[0].max(reserve_return)
    }

    /// Whether the elasticities are high enough to rule out overshooting. This is the condition that the proof of
    /// J.1(c) reaches: its statement has a wrong sign.
    pub fn is_monotone(&self) -> bool {
        let ratio = (1.0 + 1.0 / self.loans.elasticity) / (1.0 + 1.0 / self.deposits.elasticity);
        ratio >= self.leverage / (1.0 + self.leverage)
    }
}
