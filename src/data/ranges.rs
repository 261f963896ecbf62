//! The daily range of the fed funds rate by month, from `static/ranges.csv`. `cargo xtask data` remakes it.
//!
//! The New York Fed published each day's lowest and highest rate until February 2016.

use super::summarize::rounded;
use super::{Dataset, Month, Series};
use crate::Result;
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

/// One month's means, in percentage points.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RangeMonth {
    /// Which month.
    pub month: Month,
    /// The day's highest rate less its lowest.
    pub range_pct: f64,
    /// The effective rate on those days, if the data has it.
    pub effr_pct: Option<f64>,
}

static TABLE: LazyLock<Vec<RangeMonth>> =
    LazyLock::new(|| super::embedded_table(include_str!("../../static/ranges.csv")));

/// The embedded months, from July 2000 to February 2016.
pub fn months() -> &'static [RangeMonth] {
    &TABLE
}

/// The months that `data` gives, from the days that have both a low and a high.
pub fn summarize(data: &Dataset) -> Result<Vec<RangeMonth>> {
    let (low, high) = (data.require("effr_low")?, data.require("effr_high")?);
    let days = high.dates.iter().zip(&high.values);
    let ranges: Series = days.filter_map(|(day, high)| Some((*day, high - low.on(*day)?))).collect();
    let rate_on = |day: &_| Some((*day, data.series.get("effr")?.on(*day)?));
    let rates = ranges.dates.iter().filter_map(rate_on).collect::<Series>().by_month();
    let row = |(month, range): (Month, f64)| RangeMonth {
        month,
        range_pct: rounded(range, 3),
        effr_pct: rates.get(&month).map(|rate| rounded(*rate, 3)),
    };
    Ok(ranges.by_month().into_iter().map(row).collect())
}
