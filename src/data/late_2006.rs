//! The real market of October to December 2006, from `static/late-2006.csv`. `cargo xtask data` remakes it.

use super::summarize::rounded;
use super::{Dataset, Month};
use crate::{Error, Result};
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

/// Means over those months' trading days, for brokered loans. The published percentiles start in October.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Late2006 {
    p1_pct: f64,
    p25_pct: f64,
    median_pct: f64,
    p75_pct: f64,
    p99_pct: f64,
    /// A day's lending.
    pub volume_bn: f64,
}

static SUMMARY: LazyLock<Late2006> =
    LazyLock::new(|| super::embedded_table(include_str!("../../static/late-2006.csv"))[0]);

/// The embedded means.
pub fn summary() -> &'static Late2006 {
    &SUMMARY
}

impl Late2006 {
    /// The 1st, 25th, 50th, 75th and 99th percentiles of rates.
    pub fn percentiles_pct(&self) -> [f64; 5] {
        [self.p1_pct, self.p25_pct, self.median_pct, self.p75_pct, self.p99_pct]
    }

    /// The means that `data` gives.
    pub fn from_data(data: &Dataset) -> Result<Self> {
        let mean = |name: &str| {
            let period = Month::new(2006, 10).first_day()..Month::new(2007, 1).first_day();
            let values: Vec<_> = data.require(name)?.during(period).map(|(_, value)| value).collect();
            let covered =
                (values.len() >= 50).then(|| rounded(values.iter().sum::<f64>() / values.len() as f64, 3));
            covered.ok_or_else(|| Error::data(name, "it does not cover October to December 2006."))
        };
        Ok(Self {
            p1_pct: mean("effr_p1")?,
            p25_pct: mean("effr_p25")?,
            median_pct: mean("effr_p50")?,
            p75_pct: mean("effr_p75")?,
            p99_pct: mean("effr_p99")?,
            volume_bn: mean("effr_volume")?,
        })
    }
}
