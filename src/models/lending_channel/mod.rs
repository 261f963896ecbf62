//! From the Fed's rates to the loan rate: the supplement to Bianchi and Bigio (2022).
//!
//! With one unit of equity left after dividends, a bank takes deposits `d ≤ κ`, and holds liquid assets `a` and loans
//! `b = 1 + d − a`. Liquid assets are reserves `m` and bonds `g`. A share `δ` of its loans then defaults, and its
//! deposits grow by `ω`, which leaves it a surplus `s` to place or a deficit to cover (E.1 and K.3, step 10):
//!
//! ```text
//! s   = a + (R^d / R^m) ω d
//! R^e = (1 − δ) R^b b + R^m a − R^d d + χ(s),    χ(s) = χ⁺ s if s > 0, else χ⁻ s
//! Ω   = max  E[(R^e)^(1−γ)]^(1/(1−γ))
//! ```
//!
//! Firms demand loans and households supply deposits (F). Banks pay out `1 − β` of their equity. A tax hands the
//! government's interest bill and profits back to them, so that liquid assets add nothing to equity (E.17):
//!
//! ```text
//! E' = β E (1 + (R^b − 1)(b + b^Fed) − (R^d − 1) d)
//! ```
//!
//! The price level is what makes the nominal stock of reserves and bonds equal banks' real demand.
//!
//! | Paper | Here |
//! |---|---|
//! | `κ`, `γ`, `β` | [`Banks::leverage`], [`Banks::risk_aversion`], [`Banks::discount_factor`] |
//! | `σ`, `σ^δ` | [`Banks::withdrawal_risk`], [`Banks::default_risk`] |
//! | `λ`, `η` | [`Search::efficiency`], [`Search::power`] |
//! | `θ`, `χ⁺`, `χ⁻` | [`Settlement::tightness`], [`Yields::surplus`], [`Yields::deficit`] |
//! | `Θ`, `ε` | [`Schedule`] |
//! | `i^m`, `i^w`, `M^Fed`, `G^FA − G^Fed`, `B^Fed` | [`Fed`] |
//!
//! A period is a month. Returns are real and gross, and yearly rates compound. There is no reserve requirement, as
//! in the paper's calibration. `1 + ω` is lognormal with mean one, and we assume that `δ` is normal with mean zero.

mod bank;
mod calibration;
mod economy;
mod friedman;
mod interbank;
mod nonbanks;
mod nonfinancial;
mod stationary;
mod transition;

pub use bank::{Banks, Holding, Premia, Returns, Settlement};
pub use calibration::{Calibration, Targets, calibrate};
pub use economy::{Economy, Fed, State, monthly, yearly_pct};
pub use friedman::FriedmanRule;
pub use interbank::{Search, Yields};
pub use nonbanks::Repo;
pub use nonfinancial::{Production, Public, Schedule};
pub use stationary::stationary;
pub use transition::{Scenario, Transition, transition};
