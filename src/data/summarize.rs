//! Daily and weekly series reduced to monthly and weekly means.

use super::decisions::{self, Decision};
use super::summary::{FIRST_MONTH, LAST_MONTH, MonthRecord, TREASURY_FROM};
use super::{Dataset, Month};
use crate::{Error, Result};
use chrono::{Days, NaiveDate};
use std::ops::Range;

/// Bank assets are weekly or monthly. A longer gap than this is missing data.
pub(super) const ASSETS_GAP_DAYS: i64 = 45;
/// A daily series must cover this share of a period's trading days to have a mean.
const COVERAGE: f64 = 0.8;

fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    (count > 0.0).then(|| sum / count)
}

pub(crate) fn rounded(value: f64, decimals: i32) -> f64 {
    (value * 10.0_f64.powi(decimals)).round() / 10.0_f64.powi(decimals) + 0.0
}

/// The days in a period that have an effective rate, each with the Fed's rates on that day.
struct TradingDays<'a> {
    data: &'a Dataset,
    days: Vec<(NaiveDate, &'a Decision)>,
}

impl<'a> TradingDays<'a> {
    fn new(data: &'a Dataset, table: &'a [Decision], period: Range<NaiveDate>) -> Result<Self> {
        let days = data
            .require("effr")?
            .during(period)
            .filter_map(|(day, _)| Some((day, decisions::among(table, day)?)));
        Ok(Self { data, days: days.collect() })
    }

    fn mean_of(&self, name: &str, measure: impl Fn(f64, &Decision) -> f64) -> Option<f64> {
        let series = self.data.series.get(name)?;
        let values: Vec<_> =
            self.days.iter().filter_map(|(day, fed)| Some(measure(series.on(*day)?, fed))).collect();
        mean(values.iter().copied()).filter(|_| values.len() as f64 >= COVERAGE * self.days.len() as f64)
    }

    fn spread_bp(&self, name: &str) -> Option<f64> {
        self.mean_of(name, |rate_pct, fed| 100.0 * rate_pct - fed.iorb_bp).map(|spread| rounded(spread, 2))
    }

    /// The effective rate is itself the median since March 2016, and stands in where none is given.
    fn median_bp(&self) -> Option<f64> {
        self.spread_bp("effr_p50").or_else(|| self.spread_bp("effr"))
    }

    fn policy(&self, rate: impl Fn(&Decision) -> f64) -> f64 {
        mean(self.days.iter().map(|(_, fed)| rate(fed))).unwrap_or(f64::NAN)
    }
}

fn summarize_month(data: &Dataset, table: &[Decision], month: Month) -> Result<MonthRecord> {
    let period = month.first_day()..month.next().first_day();
    let missing = |name: &str| Error::data(name, format!("it does not cover {}.", month.name()));
    let observed = |name: &str| mean(data.series.get(name)?.during(period.clone()).map(|(_, value)| value));
    let trading = TradingDays::new(data, table, period.clone())?;
    let assets = data.require("assets")?;
    let daily_assets = trading.days.iter().filter_map(|(day, _)| assets.interpolated(*day, ASSETS_GAP_DAYS));
    let equity_pct =
        observed("h8_equity").zip(observed("h8_assets")).map(|(equity, all)| 100.0 * equity / all);
    if month == FIRST_MONTH && equity_pct.is_none() {
        return Err(missing("h8_equity"));
    }
    data.require("reserves")?;
    // A day with no operation has no row.
    let onrrp_use = data.require("onrrp_use")?;
    let daily_use = trading.days.iter().map(|(day, _)| onrrp_use.on(*day).unwrap_or(0.0));
    let treasury = || observed("treasury_account").map(f64::round).ok_or_else(|| missing("treasury_account"));
    Ok(MonthRecord {
        month,
        effr_bp: trading
            .spread_bp("effr")
            .filter(|_| trading.days.len() >= 15)
            .ok_or_else(|| missing("effr"))?,
        median_bp: trading.median_bp().ok_or_else(|| missing("effr"))?,
        reserves_bn: observed("reserves").ok_or_else(|| missing("reserves"))?.round(),
        assets_bn: mean(daily_assets).ok_or_else(|| missing("assets"))?.round(),
        equity_pct: equity_pct.map(|share| rounded(share, 2)),
        iorb_pct: rounded(trading.policy(|fed| fed.iorb_bp) / 100.0, 2),
        onrrp_bp: rounded(trading.policy(|fed| fed.onrrp_bp.unwrap_or(0.0) - fed.iorb_bp), 1),
        window_bp: rounded(trading.policy(|fed| fed.window_bp - fed.iorb_bp), 1),
        p1_bp: trading.spread_bp("effr_p1"),
        p25_bp: trading.spread_bp("effr_p25"),
        p75_bp: trading.spread_bp("effr_p75"),
        p99_bp: trading.spread_bp("effr_p99"),
        volume_bn: trading.mean_of("effr_volume", |volume, _| volume).map(|volume| rounded(volume, 1)),
        fed_assets_bn: observed("fed_assets").ok_or_else(|| missing("fed_assets"))?.round(),
        onrrp_use_bn: mean(daily_use).unwrap_or(0.0).round(),
        treasury_bn: (month >= TREASURY_FROM).then(treasury).transpose()?,
    })
}

/// The monthly summary of `data`, or an error that names a series which leaves a month of the present summary
/// uncovered. It goes on through each later month that the data covers to its end, the Fed's own rates included.
pub fn monthly(data: &Dataset) -> Result<Vec<MonthRecord>> {
    let (table, mut records) = (decisions::extended(data), Vec::new());
    let outlasts = |month: Month| {
        let after = month.next().first_day()..NaiveDate::MAX;
        let names = ["effr", "reserves", "assets", "iorb", "onrrp", "window", "target_low", "target_high"];
        names.iter().all(|name| {
            data.series.get(*name).is_some_and(|series| series.during(after.clone()).next().is_some())
        })
    };
    for month in std::iter::successors(Some(FIRST_MONTH), |month| Some(month.next())) {
        match summarize_month(data, &table, month) {
            record if month <= LAST_MONTH => records.push(record?),
            Ok(record) if outlasts(month) => records.push(record),
            _ => break,
        }
    }
    Ok(records)
}

/// The means of one week.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WeekRecord {
    /// Its last day.
    pub ending: NaiveDate,
    /// Reserves as a percentage of bank assets.
    pub reserves_pct: f64,
    /// The median rate, from IORB.
    pub median_bp: f64,
}

/// The week up to each observation of reserves, where `data` also has rates and bank assets.
pub fn weekly(data: &Dataset) -> Result<Vec<WeekRecord>> {
    let (reserves, assets) = (data.require("reserves")?, data.require("assets")?);
    let (table, mut weeks) = (decisions::extended(data), Vec::new());
    for (&ending, reserves_bn) in reserves.dates.iter().zip(&reserves.values) {
        let Some((first, after)) = ending.checked_sub_days(Days::new(6)).zip(ending.succ_opt()) else {
            continue;
        };
        let median_bp = TradingDays::new(data, &table, first..after)?.median_bp();
        if let Some((median_bp, assets_bn)) = median_bp.zip(assets.interpolated(ending, ASSETS_GAP_DAYS)) {
            weeks.push(WeekRecord { ending, reserves_pct: 100.0 * reserves_bn / assets_bn, median_bp });
        }
    }
    Ok(weeks)
}
