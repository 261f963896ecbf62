//! The monthly summary, from `static/monthly.csv`. `cargo xtask data` remakes it.

use super::Month;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;
use std::sync::LazyLock;

/// The first month of the summary.
pub const FIRST_MONTH: Month = Month::new(2010, 1);
/// Its last month, which is that of the table's last row.
pub const LAST_MONTH: Month = last_month(TABLE.as_bytes());
/// The months in which banks could leave reserves out of the supplementary leverage ratio.
pub const SLR_RELIEF: RangeInclusive<Month> = Month::new(2020, 6)..=Month::new(2021, 3);
/// The first month whose published volume covers all trades rather than brokered ones only.
pub const FULL_VOLUME_FROM: Month = Month::new(2016, 3);

/// The first whole month of the Treasury's account.
pub const TREASURY_FROM: Month = Month::new(2021, 7);

/// One month's means. Rates are over its trading days, and those in basis points are from IORB.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct MonthRecord {
    /// Which month.
    pub month: Month,
    /// Reserves, from weekly averages.
    pub reserves_bn: f64,
    /// Commercial banks' assets.
    pub assets_bn: f64,
    /// Banks' assets less liabilities as a share of assets, where the H.8 release covers the month.
    pub equity_pct: Option<f64>,
    /// Interest on reserves.
    pub iorb_pct: f64,
    /// The ON RRP rate, taken as 0% before the facility opened.
    pub onrrp_bp: f64,
    /// The discount window's rate.
    pub window_bp: f64,
    /// The effective fed funds rate, which was a mean until February 2016 and is a median since.
    pub effr_bp: f64,
    /// The volume-weighted median rate.
    pub median_bp: f64,
    /// The 1st percentile of rates.
    pub p1_bp: Option<f64>,
    /// The 25th percentile.
    pub p25_bp: Option<f64>,
    /// The 75th percentile.
    pub p75_bp: Option<f64>,
    /// The 99th percentile.
    pub p99_bp: Option<f64>,
    /// A day's lending. See [`FULL_VOLUME_FROM`].
    pub volume_bn: Option<f64>,
    /// The Fed's assets, from Wednesdays' levels.
    pub fed_assets_bn: f64,
    /// Cash lent to the Fed at the ON RRP.
    pub onrrp_use_bn: f64,
    /// The Treasury's account at the Fed, from [`TREASURY_FROM`].
    pub treasury_bn: Option<f64>,
}

const TABLE: &str = include_str!("../../static/monthly.csv");
static MONTHS: LazyLock<Vec<MonthRecord>> = LazyLock::new(|| super::embedded_table(TABLE));

const fn last_month(table: &[u8]) -> Month {
    const fn two_digits(table: &[u8], at: usize) -> u8 {
        (table[at] - b'0') * 10 + table[at + 1] - b'0'
    }
    let mut row = table.len() - 1;
    while table[row - 1] != b'\n' {
        row -= 1;
    }
    Month::new(
        100 * two_digits(table, row) as i32 + two_digits(table, row + 2) as i32,
        two_digits(table, row + 5) as u32,
    )
}

/// Every month from [`FIRST_MONTH`] to [`LAST_MONTH`].
pub fn months() -> &'static [MonthRecord] {
    &MONTHS
}

/// The record of `month`, if the summary covers it.
pub fn record(month: Month) -> Option<&'static MonthRecord> {
    MONTHS.binary_search_by_key(&month, |record| record.month).ok().map(|index| &MONTHS[index])
}

impl MonthRecord {
    /// Reserves as a percentage of bank assets.
    pub fn reserves_pct(&self) -> f64 {
        100.0 * self.reserves_bn / self.assets_bn
    }

    /// The percentage of reserves that the leverage rule left out.
    pub fn slr_relief_pct(&self) -> f64 {
        if SLR_RELIEF.contains(&self.month) { 100.0 } else { 0.0 }
    }

    /// The 1st, 25th, 50th, 75th and 99th percentiles, where the summary has them.
    pub fn percentiles_bp(&self) -> Option<[f64; 5]> {
        Some([self.p1_bp?, self.p25_bp?, self.median_bp, self.p75_bp?, self.p99_bp?])
    }

    /// Banks' equity, and the month whose share of assets it uses: this one, or else the last known.
    pub fn equity_bn(&self) -> (f64, Month) {
        let earlier = months().iter().rev().filter(|other| other.month <= self.month);
        let (share_pct, month) = std::iter::once(self)
            .chain(earlier)
            .find_map(|record| Some((record.equity_pct?, record.month)))
            .expect("the summary's first month has banks' equity");
        (self.assets_bn * share_pct / 100.0, month)
    }
}
