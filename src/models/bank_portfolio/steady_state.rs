//! The steady state (C.1): the loan rate at which banks' equity neither grows nor shrinks.

use super::{Bank, Conditions, Corridor, Portfolio, QUARTERLY_PCT, Supply};
use crate::models::Diagnostics;
use crate::numerics::root::crossing;
use crate::{Error, Result};
use libm::log;

/// A point on banks' supply curve whose loan rate is above any that a steady state needs.
pub(super) const LEAST_ROOM: f64 = -5.0;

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
    /// What `bank` faces under it. Even bargaining puts the interbank rate in the middle of the corridor.
    pub fn conditions(&self, bank: Bank) -> Conditions {
        let (floor, width) = (self.iorb_pct / QUARTERLY_PCT, self.window_bp / 100.0 / QUARTERLY_PCT);
        let corridor = Corridor {
            floor,
            interbank: floor + width / 2.0,
            ceiling: floor + width,
            matching: self.matching,
        };
        Conditions { bank, corridor, deposit_rate: self.deposit_pct / QUARTERLY_PCT, run_chance: 0.0 }
    }
}

/// Banks in a steady state.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SteadyState {
    /// What each bank holds per unit of equity after dividends, and the prices that it faces. Its leverage is
    /// what it chooses, which may be under the limit.
    pub portfolio: Portfolio,
    /// The share of equity paid out each quarter.
    pub dividend: f64,
    /// The residual is the growth of banks' total equity in a quarter, times their risk aversion.
    pub diagnostics: Diagnostics,
}

/// The log growth of equity under the dividends of Proposition 4, times γ so that it has a value at γ = 0.
fn growth(Supply { portfolio, outcome }: &Supply) -> f64 {
    let Bank { discount_factor, risk_aversion, .. } = portfolio.bank;
    log(discount_factor * outcome.mean_return)
        + (1.0 - risk_aversion) * log(outcome.certainty_equivalent / outcome.mean_return)
}

/// The point on banks' supply curve at which their equity stays still, after its `room`.
pub(super) fn stationary(conditions: &Conditions) -> Result<(f64, Supply, Diagnostics)> {
    let Conditions { bank, corridor, deposit_rate, .. } = *conditions;
    if growth(&conditions.supply(1.0)) >= 0.0 {
        let patience = 1.0 / bank.discount_factor - 1.0;
        let levered = (patience + bank.leverage * deposit_rate)
            / (1.0 + bank.leverage * (1.0 - bank.reserve_requirement));
        return Err(Error::NoSolution(format!(
            "There is no steady state: with iorb at {:.2}% and deposits paying {:.2}%, a bank that held only \
             reserves would grow for ever. Keep iorb below {:.2}%, or raise the deposit rate.",
            QUARTERLY_PCT * corridor.floor,
            QUARTERLY_PCT * deposit_rate,
            (100.0 * QUARTERLY_PCT * levered.min(patience)).round() / 100.0
        )));
    }
    let mut iterations = 0;
    let room = crossing(LEAST_ROOM, 1.0, |room| {
        iterations += 1;
        growth(&conditions.supply(room))
    });
    let supply = conditions.supply(room);
    let residual = growth(&supply).abs();
    if room.is_finite() && !supply.takes_deposits() {
        let cause = "Deposits cost more here than the owners’ own money, so banks would take none.";
        return Err(Error::NoSolution(format!("{cause} Lower the deposit rate.")));
    }
    if residual.is_nan() || residual > 1e-10 {
        return Err(Error::NotConverged(
            "The bank's steady state was not found. Try a narrower window.".to_owned(),
        ));
    }
    Ok((room, supply, Diagnostics { iterations, residual }))
}

/// Solves for the steady state.
pub fn steady_state(bank: Bank, policy: Policy) -> Result<SteadyState> {
    let (_, Supply { portfolio, outcome }, diagnostics) = stationary(&policy.conditions(bank))?;
    Ok(SteadyState { portfolio, dividend: 1.0 - 1.0 / outcome.mean_return, diagnostics })
}
