//! Economic models: parameters in, a solution and its diagnostics out. Only `money_market` imports another.

pub mod bank_portfolio;
pub mod corridor;
pub mod lending_channel;
pub mod money_market;
pub mod regulation;
pub mod risk_averse_banks;
pub mod trading_day;

use serde::Serialize;

/// How a solver reached its answer.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Diagnostics {
    /// Passes of the solver's outer loop.
    pub iterations: usize,
    /// What is left of the equilibrium condition, in the unit that the model documents.
    pub residual: f64,
}
