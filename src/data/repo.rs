//! The repo market and the target range by month, from `static/repo.csv`. `cargo xtask data` remakes it.

use super::summarize::{Gaps, TradingDays, rounded};
use super::{Month, decisions::Decision};
use crate::Result;
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

/// The first whole month of the standing repo facility. Its rate has been the top of the target range.
pub const SRF_FROM: Month = Month::new(2021, 8);
/// The first month of SOFR. Earlier figures, from September 2014, are the New York Fed's indicative ones.
pub const SOFR_FROM: Month = Month::new(2018, 4);

/// One month. Rates are in basis points from IORB.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RepoRecord {
    /// Which month.
    pub month: Month,
    /// SOFR on its median day, which a quarter's end cannot move.
    pub sofr_bp: Option<f64>,
    /// A day's mean borrowing at the standing repo facility, from [`SRF_FROM`].
    pub srf_use_bn: Option<f64>,
    /// Marketable Treasury debt held by the public, the Fed included.
    pub debt_bn: f64,
    /// The Fed's part of that.
    pub fed_treasuries_bn: f64,
    /// The bottom of the target range.
    pub target_low_bp: f64,
    /// Its top.
    pub target_high_bp: f64,
    /// The series of this table and of the summary that had ended, and were carried forward. Spaces separate them.
    pub carried: String,
}

static TABLE: LazyLock<Vec<RepoRecord>> =
    LazyLock::new(|| super::embedded_table(include_str!("../../static/repo.csv")));

/// A row for each month of the summary.
pub(super) fn table() -> &'static [RepoRecord] {
    &TABLE
}

impl RepoRecord {
    /// The standing repo facility's rate, if it was open.
    pub fn srf_bp(&self) -> Option<f64> {
        (self.month >= SRF_FROM).then_some(self.target_high_bp)
    }

    /// The Treasuries that the Fed does not hold, some of which dealers must finance.
    pub fn private_treasuries_bn(&self) -> f64 {
        self.debt_bn - self.fed_treasuries_bn
    }

    /// The month of `trading`. A missing level is taken from `before`, and added to `gaps`.
    pub(super) fn summarize(trading: &TradingDays, before: Option<&Self>, mut gaps: Gaps) -> Result<Self> {
        let month = gaps.month;
        let mut level =
            |name, last: fn(&Self) -> f64| gaps.fill(name, trading.observed(name), before.map(last));
        let debt_bn = level("debt", |before| before.debt_bn)?;
        let fed_treasuries_bn = level("fed_treasuries", |before| before.fed_treasuries_bn)?;
        let from_iorb =
            |rate: fn(&Decision) -> f64| rounded(trading.policy(|fed| rate(fed) - fed.iorb_bp), 1);
        let srf_use_bn = trading.mean_of("srf_use", |amount, _| amount).filter(|_| month >= SRF_FROM);
        Ok(Self {
            month,
            sofr_bp: trading.median_day_bp("sofr"),
            srf_use_bn: srf_use_bn.map(|amount| rounded(amount, 1)),
            debt_bn,
            fed_treasuries_bn,
            target_low_bp: from_iorb(|fed| fed.target_low_bp),
            target_high_bp: from_iorb(|fed| fed.target_high_bp),
            carried: gaps.carried.join(" "),
        })
    }
}
