//! The steady state (C.1): the loan rate at which banks' equity neither grows nor shrinks.

use super::{Bank, Corridor, Portfolio, QUARTERLY_PCT};
use crate::models::Diagnostics;
use crate::numerics::root::bracketed;
use crate::{Error, Result};
use libm::pow;

const TOLERANCE: f64 = 1e-14;
/// A loan rate a quarter above any that a steady state needs.
const HIGHEST_LOAN_RATE: f64 = 0.25;

/// The rates that banks face. The default is Table 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Policy {
    /// Interest on excess reserves, a year. In this model required reserves earn nothing.
    pub iorb_pct: f64,
    /// The discount window's rate, from IORB.
    pub window_bp: f64,
    /// Multiplies both chances of a match in the interbank market.
    pub matching: f64,
    /// Interest on deposits, a year. The paper's calibration holds it at zero.
    pub deposit_pct: f64,
}

impl Default for Policy {
    fn default() -> Self {
        Self { iorb_pct: 0.0, window_bp: 250.0, matching: 1.0, deposit_pct: 0.0 }
    }
}

impl Policy {
    /// Even bargaining puts the interbank rate in the middle of the corridor.
    fn corridor(&self) -> Corridor {
        let (floor, width) = (self.iorb_pct / QUARTERLY_PCT, self.window_bp / 100.0 / QUARTERLY_PCT);
        Corridor { floor, interbank: floor + width / 2.0, ceiling: floor + width, matching: self.matching }
    }
}

/// Banks in a steady state.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SteadyState {
    /// What each bank holds per unit of equity after dividends, and the prices that it faces.
    pub portfolio: Portfolio,
    /// The share of equity paid out each quarter.
    pub dividend: f64,
    /// The residual is the growth of banks' total equity in a quarter.
    pub diagnostics: Diagnostics,
}

/// The share of equity paid out when the portfolio is held for ever (Proposition 4).
fn dividend(portfolio: &Portfolio) -> f64 {
    let Bank { discount_factor, risk_aversion, .. } = portfolio.bank;
    1.0 - pow(
        discount_factor * pow(portfolio.certainty_equivalent(), 1.0 - risk_aversion),
        1.0 / risk_aversion,
    )
}

fn equity_growth(portfolio: &Portfolio) -> f64 {
    (1.0 - dividend(portfolio)) * portfolio.mean_return() - 1.0
}

/// Solves for the steady state.
pub fn steady_state(bank: Bank, policy: Policy) -> Result<SteadyState> {
    let holding = |reserve_ratio: f64, loan_rate: f64| Portfolio {
        bank,
        reserve_ratio,
        loan_rate,
        deposit_rate: policy.deposit_pct / QUARTERLY_PCT,
        market: bank.interbank(reserve_ratio, policy.corridor()),
    };
    let all_reserves = 1.0 + 1.0 / bank.leverage;
    let idle = holding(all_reserves, 0.0);
    if equity_growth(&idle) >= 0.0 {
        let needed = 1.0 / bank.discount_factor - 1.0 + bank.leverage * idle.deposit_rate;
        let limit_pct = QUARTERLY_PCT * needed / (idle.reserves() - bank.reserve_requirement * bank.leverage);
        return Err(Error::NoSolution(format!(
            "There is no steady state: with iorb at {:.2}% and deposits paying {:.2}%, a bank that held only \
             reserves would grow for ever. Keep iorb below {:.2}%, or raise the deposit rate.",
            policy.iorb_pct,
            policy.deposit_pct,
            (100.0 * limit_pct).round() / 100.0
        )));
    }

    // For each reserve ratio there is one loan rate that keeps equity still. The steady state is the
    // ratio at which banks facing that rate want no more and no fewer reserves.
    let mut iterations = 0;
    let stationary = |reserve_ratio: f64| {
        let growth = |loan_rate| equity_growth(&holding(reserve_ratio, loan_rate));
        holding(
            reserve_ratio,
            bracketed(-0.01, HIGHEST_LOAN_RATE, TOLERANCE, growth).unwrap_or(HIGHEST_LOAN_RATE),
        )
    };
    let mut wish_for_reserves = |reserve_ratio: f64| {
        iterations += 1;
        let portfolio = stationary(reserve_ratio);
        portfolio.value_of_a_reserve() - portfolio.loan_rate
    };
    let unsettled =
        || Error::NotConverged("The bank's steady state was not found. Try a narrower window.".to_owned());
    let reserve_ratio = if wish_for_reserves(0.0) <= 0.0 {
        0.0
    } else {
        bracketed(0.0, all_reserves, TOLERANCE, &mut wish_for_reserves).ok_or_else(unsettled)?
    };
    let portfolio = stationary(reserve_ratio);
    let residual = equity_growth(&portfolio).abs();
    if residual.is_nan() || residual > 1e-10 {
        return Err(unsettled());
    }
    if portfolio.value_of_leverage() < 0.0 {
        return Err(Error::NoSolution(
            "Deposits cost more than they earn here, so banks would stay below their leverage limit, which this \
             solver takes as binding. Lower the deposit rate or the window."
                .to_owned(),
        ));
    }
    Ok(SteadyState {
        portfolio,
        dividend: dividend(&portfolio),
        diagnostics: Diagnostics { iterations, residual },
    })
}
