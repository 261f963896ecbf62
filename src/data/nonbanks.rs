//! The share of fed funds loans made below IORB, from `static/nonbanks.csv`. `cargo xtask data` remakes it.
//!
//! No bank lends for less than the Fed pays it, so Bianchi and Bigio (2022, K.2) put those loans down to nonbanks.
//! Each day's share comes from its published percentiles, with loans spread evenly between them (K.4).

use super::summarize::rounded;
use super::{Dataset, Month, decisions};
use crate::Result;
use crate::numerics::statistics::mean;
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

/// The share of lending below each published percentile.
pub const SHARES: [f64; 5] = [0.01, 0.25, 0.5, 0.75, 0.99];
/// The first whole month in which the Fed paid interest on reserves.
const FIRST_MONTH: Month = Month::new(2008, 11);
const FEWEST_DAYS: usize = 15;

/// A day's lending, split at IORB. Rates are in basis points from IORB.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Split {
    /// The share lent below IORB.
    pub share: f64,
    /// That share, times the mean rate of those loans.
    pub below_bp: f64,
    /// The other share, times the mean rate of the others.
    pub above_bp: f64,
}

impl Split {
    /// The split of a day with these percentiles. The 1% beyond each end is put at that end.
    pub fn of(percentiles_bp: [f64; 5]) -> Self {
        let ends = [(0.0, percentiles_bp[0]), (1.0, percentiles_bp[4])];
        let knots: Vec<_> =
            [ends[0]].into_iter().chain(SHARES.into_iter().zip(percentiles_bp)).chain([ends[1]]).collect();
        knots.windows(2).fold(Self::default(), |sum, pair| {
            let (mass, low, high) = (pair[1].0 - pair[0].0, pair[0].1, pair[1].1);
            let below = if low >= 0.0 { 0.0 } else { low / (low - high.max(0.0)) };
            Self {
                share: sum.share + mass * below,
                below_bp: sum.below_bp + mass * below * (low + high.min(0.0)) / 2.0,
                above_bp: sum.above_bp + mass * (1.0 - below) * (low.max(0.0) + high) / 2.0,
            }
        })
    }
}

/// One month's means over its trading days. Rates in basis points are from IORB.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct NonbankMonth {
    /// Which month.
    pub month: Month,
    /// Interest on reserves.
    pub iorb_pct: f64,
    /// The ON RRP rate, taken as 0% before the facility opened.
    pub onrrp_bp: f64,
    p1_bp: f64,
    p25_bp: f64,
    p50_bp: f64,
    p75_bp: f64,
    p99_bp: f64,
    /// The share lent below IORB.
    pub share_pct: f64,
    /// The mean rate of those loans, if they were at least 1% of all.
    pub nonbank_bp: Option<f64>,
    /// The mean rate of the others, if they were at least 1% of all.
    pub bank_bp: Option<f64>,
}

impl NonbankMonth {
    /// The 1st, 25th, 50th, 75th and 99th percentiles.
    pub fn percentiles_bp(&self) -> [f64; 5] {
        [self.p1_bp, self.p25_bp, self.p50_bp, self.p75_bp, self.p99_bp]
    }
}

static TABLE: LazyLock<Vec<NonbankMonth>> =
    LazyLock::new(|| super::embedded_table(include_str!("../../static/nonbanks.csv")));

/// The embedded months, which have no gaps.
pub fn months() -> &'static [NonbankMonth] {
    &TABLE
}

/// The months that `data` gives, from November 2008 until its percentiles end.
pub fn summarize(data: &Dataset) -> Result<Vec<NonbankMonth>> {
    let [p1, p25, p75, p99, effr] =
        ["effr_p1", "effr_p25", "effr_p75", "effr_p99", "effr"].map(|name| data.require(name));
    let (p1, p25, p75, p99, effr, table) = (p1?, p25?, p75?, p99?, effr?, decisions::extended(data));
    let summary = |month: Month| {
        let day_of = |(day, lowest): (_, f64)| {
            // The effective rate is itself the median since March 2016.
            let median = data.series.get("effr_p50").and_then(|own| own.on(day)).or(effr.on(day))?;
            let (fed, rates) =
                (decisions::among(&table, day)?, [lowest, p25.on(day)?, median, p75.on(day)?, p99.on(day)?]);
            Some((fed, rates.map(|rate| rounded(100.0 * rate - fed.iorb_bp, 6))))
        };
        let days: Vec<_> =
            p1.during(month.first_day()..month.next().first_day()).filter_map(day_of).collect();
        let of_split = |part: fn(Split) -> f64| mean(days.iter().map(|(_, rates)| part(Split::of(*rates))));
        let share = of_split(|split| split.share);
        let rate = |sum: f64, share: f64| (share >= 0.01).then(|| rounded(sum / share, 1));
        let [p1_bp, p25_bp, p50_bp, p75_bp, p99_bp] =
            [0, 1, 2, 3, 4].map(|place| rounded(mean(days.iter().map(|(_, rates)| rates[place])), 1));
        (days.len() >= FEWEST_DAYS).then(|| NonbankMonth {
            month,
            iorb_pct: rounded(mean(days.iter().map(|(fed, _)| fed.iorb_bp / 100.0)), 2),
            onrrp_bp: rounded(mean(days.iter().map(|(fed, _)| fed.onrrp_bp.unwrap_or(0.0) - fed.iorb_bp)), 1),
            p1_bp,
            p25_bp,
            p50_bp,
            p75_bp,
            p99_bp,
            share_pct: rounded(100.0 * share, 1),
            nonbank_bp: rate(of_split(|split| split.below_bp), share),
            bank_bp: rate(of_split(|split| split.above_bp), 1.0 - share),
        })
    };
    Ok(std::iter::successors(Some(FIRST_MONTH), |month| Some(month.next())).map_while(summary).collect())
}
