//! One bank's choices at prices that it takes as given (Propositions 2 to 4, and Figure 3).

use super::{Bank, Portfolio};
use crate::numerics::root::crossing;
use libm::pow;

/// Leverage this low stands for none, so that the reserve ratio keeps a meaning.
pub(super) const NO_DEPOSITS: f64 = 1e-9;
/// No withdrawal can leave a bank short at this reserve ratio, so more reserves are worth no less.
const SAFE_RATIO: f64 = 2.0;

impl Portfolio {
    /// The same bank and prices, with `leverage` dollars of deposits for each of equity.
    pub fn with_leverage(&self, leverage: f64) -> Self {
        Self { bank: Bank { leverage, ..self.bank }, ..*self }
    }

    /// The best reserve ratio at this leverage and these prices.
    pub fn with_best_reserves(&self) -> Self {
        let holding = |reserve_ratio| Self { reserve_ratio, ..*self };
        let all_reserves = 1.0 + 1.0 / self.bank.leverage;
        let gain = |ratio| holding(ratio).value_of_a_reserve() - self.loan_rate;
        let ratio = crossing(0.0, all_reserves.min(SAFE_RATIO), gain);
        holding(if ratio < SAFE_RATIO { ratio } else { all_reserves })
    }

    /// The best portfolio at these prices, with this one's leverage as the limit.
    pub fn best(&self) -> Self {
        let at = |leverage| self.with_leverage(leverage).with_best_reserves();
        at(crossing(NO_DEPOSITS, self.bank.leverage, |leverage| {
            let portfolio = at(leverage);
            let outcome = portfolio.outcome(0.0);
            portfolio.loan_rate.max(outcome.reserve_value) - portfolio.deposit_rate - outcome.deposit_cost
        }))
    }
}

impl Bank {
    /// How much its owners value next quarter's equity against this quarter's: (β Ω^(1−γ))^(1/γ).
    pub(super) fn thrift(&self, certainty_equivalent: f64) -> f64 {
        let Self { discount_factor, risk_aversion, .. } = *self;
        pow(discount_factor * pow(certainty_equivalent, 1.0 - risk_aversion), 1.0 / risk_aversion)
    }

    /// The share of equity paid out now, if next quarter's share will be `next_dividend` (Proposition 4).
    pub fn dividend(&self, certainty_equivalent: f64, next_dividend: f64) -> f64 {
        1.0 / (1.0 + self.thrift(certainty_equivalent) / next_dividend)
    }
}

/// The price of a promise to repay a dollar, of which `maturity` (δ) stays unpaid each quarter, if its rate lasts.
pub fn loan_price(loan_rate: f64, maturity: f64) -> f64 {
    (1.0 - maturity) / (1.0 + loan_rate - maturity)
}
