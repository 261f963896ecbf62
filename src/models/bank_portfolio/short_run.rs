//! The bank in the short run, which is our own use of the model.
//!
//! Equity is fixed, banks hold whatever reserves the Fed supplies, and the leverage limit binds. No
//! loan market clears, so the lending that reserves crowd out is an upper bound.

use super::{Bank, Corridor, Portfolio, QUARTERLY_PCT};

const QUARTERLY_BP: f64 = 100.0 * QUARTERLY_PCT;

/// All banks' balance sheet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BalanceSheet {
    /// Reserves.
    pub reserves_bn: f64,
    /// Every other asset: loans, securities and the rest.
    pub loans_bn: f64,
    /// Assets less liabilities.
    pub equity_bn: f64,
    /// The share of reserves that the leverage limit leaves out.
    pub relief: f64,
}

impl BalanceSheet {
    /// Every liability: deposits and other debt.
    pub fn deposits_bn(&self) -> f64 {
        self.reserves_bn + self.loans_bn - self.equity_bn
    }

    /// The assets that count against the leverage limit.
    pub fn exposure_bn(&self) -> f64 {
        self.loans_bn + (1.0 - self.relief) * self.reserves_bn
    }

    /// The sheet with other reserves and relief, if this one is exactly at the limit.
    pub fn at_the_limit(&self, reserves_bn: f64, relief: f64) -> Self {
        Self { reserves_bn, relief, loans_bn: self.exposure_bn() - (1.0 - relief) * reserves_bn, ..*self }
    }
}

/// The prices that the short run takes from the money market, all from IORB.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ShortRunPrices {
    /// The overnight rate.
    pub interbank_bp: f64,
    /// What a dollar short costs at the window.
    pub ceiling_bp: f64,
    /// What a dollar of room under the leverage limit is worth.
    pub leverage_cost_bp: f64,
}

/// What a loan must pay over IORB for banks to hold `sheet` rather than more reserves.
///
/// It is equation 11, plus the share of the leverage multiplier that relief spares reserves but not
/// loans. An overnight rate below IORB counts as IORB, because below it the kink in `χ` would reverse.
pub fn lending_premium_bp(sheet: &BalanceSheet, prices: ShortRunPrices) -> f64 {
    let bank = Bank { leverage: sheet.deposits_bn() / sheet.equity_bn, ..Bank::default() };
    let corridor = Corridor {
        floor: 0.0,
        interbank: prices.interbank_bp.max(0.0) / QUARTERLY_BP,
        ceiling: prices.ceiling_bp / QUARTERLY_BP,
        matching: 1.0,
    };
    let reserve_ratio = sheet.reserves_bn / sheet.deposits_bn();
    let market = bank.interbank(reserve_ratio, corridor);
    let mut portfolio = Portfolio { bank, reserve_ratio, loan_rate: 0.0, deposit_rate: 0.0, market };
    // The premium feeds back only through the owners' marginal utility, so each pass gains many digits.
    for _ in 0..3 {
        portfolio.loan_rate =
            portfolio.value_of_a_reserve() + sheet.relief * prices.leverage_cost_bp / QUARTERLY_BP;
    }
    portfolio.loan_rate * QUARTERLY_BP
}
