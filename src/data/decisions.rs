//! The Fed's rate decisions, from `static/rate-decisions.csv`.

use super::Dataset;
use super::summary::LAST_MONTH;
use chrono::NaiveDate;
use serde::Deserialize;
use std::sync::LazyLock;

/// The rates that the Fed set from one day until its next decision, in basis points a year.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
pub struct Decision {
    /// The day that it took effect.
    pub from: NaiveDate,
    /// The bottom of the target range for the fed funds rate.
    pub target_low_bp: f64,
    /// The top of that range.
    pub target_high_bp: f64,
    /// The ON RRP rate. The facility opened in September 2013.
    pub onrrp_bp: Option<f64>,
    /// Interest on reserves. In 2008 it is the rate on excess reserves.
    pub iorb_bp: f64,
    /// The discount window's primary credit rate.
    pub window_bp: f64,
}

static DECISIONS: LazyLock<Vec<Decision>> =
    LazyLock::new(|| super::embedded_table(include_str!("../../static/rate-decisions.csv")));

/// The decision in force on `day`. The table starts in June 2006.
pub fn in_force(day: NaiveDate) -> Option<&'static Decision> {
    DECISIONS[..DECISIONS.partition_point(|decision| decision.from <= day)].last()
}

/// The first day, up to the end of the monthly summary, on which `data` has an IORB that is not the table's.
pub fn first_conflict(data: &Dataset) -> Option<String> {
    let mut days = data.series.get("iorb")?.during(NaiveDate::MIN..LAST_MONTH.next().first_day());
    days.find_map(|(day, iorb_pct)| {
        let table_pct = in_force(day)?.iorb_bp / 100.0;
        let conflict =
            || format!("iorb on {day} is {iorb_pct}%, but the table of rate decisions has {table_pct}%.");
        ((iorb_pct - table_pct).abs() > 1e-6).then(conflict)
    })
}
