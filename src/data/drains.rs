//! How far reserves swing without the Fed's doing, from `static/drains.csv`. `cargo xtask data` remakes it.

use super::Dataset;
use super::summarize::{ASSETS_GAP_DAYS, rounded};
use super::summary::TREASURY_FROM;
use crate::numerics::interpolate::linear;
use crate::{Error, Result};
use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

/// The pages name the years that these drains are from, so newer data does not move the end.
const END: NaiveDate = super::calendar::day(2026, 1, 1);
/// A week is compared with the mean of this many, centred on it.
const QUARTER_WEEKS: usize = 13;

/// One percentile of each kind of drain, in percent of bank assets, from July 2021 to December 2025.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Drains {
    /// Which percentile, from 0 to 100.
    pub percentile: f64,
    /// A day's rise in the Treasury's account plus use of the ON RRP. Daily reserves are not public.
    pub daily_pct: f64,
    /// How far a week's reserves fell short of their mean over the quarter around it.
    pub weekly_pct: f64,
}

static TABLE: LazyLock<Vec<Drains>> =
    LazyLock::new(|| super::embedded_table(include_str!("../../static/drains.csv")));

/// Every whole percentile, and every tenth in the first and the last.
pub fn table() -> &'static [Drains] {
    &TABLE
}

/// The drains at any `percentile` from 0 to 100.
pub fn at(percentile: f64) -> Drains {
    let between = |kind: fn(&Drains) -> f64| {
        linear(&table().iter().map(|row| [row.percentile, kind(row)]).collect::<Vec<_>>(), percentile)
    };
    Drains { percentile, daily_pct: between(|row| row.daily_pct), weekly_pct: between(|row| row.weekly_pct) }
}

/// The table that `data` gives.
pub fn summarize(data: &Dataset) -> Result<Vec<Drains>> {
    let (treasury, onrrp) = (data.require("treasury_account")?, data.require("onrrp_use")?);
    let (reserves, assets) = (data.require("reserves")?, data.require("assets")?);
    let period = TREASURY_FROM.first_day()..END;
    let share = |(day, amount_bn): (NaiveDate, f64)| {
        Some(100.0 * amount_bn / assets.interpolated(day, ASSETS_GAP_DAYS)?)
    };
    // The account is given at each opening, so a day's close is the next row.
    let openings: Vec<_> = treasury.during(period.clone()).collect();
    let closes: Vec<_> =
        openings.windows(2).filter_map(|days| Some((days[0].0, days[1].1 + onrrp.on(days[0].0)?))).collect();
    let daily = closes.windows(2).map(|days| (days[1].0, days[1].1 - days[0].1));
    let weeks: Vec<_> = reserves.during(period).collect();
    let weekly = weeks.windows(QUARTER_WEEKS).map(|quarter| {
        let (day, level) = quarter[QUARTER_WEEKS / 2];
        (day, quarter.iter().map(|week| week.1).sum::<f64>() / QUARTER_WEEKS as f64 - level)
    });
    let daily = percentiles("treasury_account", daily.filter_map(share).collect())?;
    let weekly = percentiles("reserves", weekly.filter_map(share).collect())?;
    let row = |percentile| {
        let [daily_pct, weekly_pct] = [&daily, &weekly].map(|sample| rounded(linear(sample, percentile), 3));
        Drains { percentile, daily_pct, weekly_pct }
    };
    // Tenths in the tails, where a straight line between whole percentiles would be far off.
    let tenths = (0..=1000).filter(|tenth| tenth % 10 == 0 || !(10..990).contains(tenth));
    Ok(tenths.map(|tenth| row(f64::from(tenth) / 10.0)).collect())
}

/// A sample's values in order, each after its percentile.
fn percentiles(name: &str, mut sample: Vec<f64>) -> Result<Vec<[f64; 2]>> {
    if sample.len() < 100 {
        return Err(Error::data(name, format!("it has too few values from {} on.", TREASURY_FROM.name())));
    }
    sample.sort_by(f64::total_cmp);
    let last = (sample.len() - 1) as f64;
    Ok(sample.iter().enumerate().map(|(rank, value)| [100.0 * rank as f64 / last, *value]).collect())
}
