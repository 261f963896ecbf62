//! Signs that reserves are growing less ample, month by month (section 5.2.3 and Internet Appendix E).

use super::elasticity::Reading;
use super::overnight::Overnight;
use super::sample::Frequency;
use crate::Result;
use crate::data::calendar::{is_business_day, is_near_month_end};
use crate::data::{Dataset, Month, Series};
use crate::numerics::statistics::mean;
use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

/// SOFR's published percentiles, each with the percentage of volume below it.
const PERCENTILES: [(&str, f64); 5] =
    [("sofr_p1", 1.0), ("sofr_p25", 25.0), ("sofr", 50.0), ("sofr_p75", 75.0), ("sofr_p99", 99.0)];

/// One sign. More of each means less ample reserves, except that the elasticity falls.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Sign {
    /// The real-time slope of the demand curve.
    Elasticity,
    /// The percentage of repo volume priced above the rate on reserves.
    RepoShare,
    /// The repo rate's spread on the last day of the quarter.
    QuarterEnd,
    /// The percentage of payments that are sent late in the day.
    LatePayments,
    /// Banks' mean overdraft within the day.
    Overdrafts,
    /// The percentage of fed funds that domestic banks borrow.
    DomesticBorrowing,
}

/// One sign's history.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Indicator {
    /// Which it is.
    pub sign: Sign,
    /// Its mean in each month that has one, oldest first.
    pub months: Vec<(Month, f64)>,
}

impl Indicator {
    fn new(sign: Sign, days: impl Iterator<Item = (NaiveDate, f64)>) -> Self {
        let days: Vec<_> = days.map(|(day, value)| (Month::of(day), value)).collect();
        let months =
            days.chunk_by(|a, b| a.0 == b.0).map(|month| (month[0].0, mean(month.iter().map(|day| day.1))));
        Self { sign, months: months.collect() }
    }

    /// The history of real-time `readings`.
    pub fn of_elasticity(readings: &[Reading]) -> Self {
        Self::new(Sign::Elasticity, readings.iter().map(|reading| (reading.date, reading.band[2])))
    }

    /// Its value in `month`. A quarter's end and a real-time slope also serve for the next two months.
    pub fn in_month(&self, month: Month) -> Option<f64> {
        let stands = if matches!(self.sign, Sign::QuarterEnd | Sign::Elasticity) { 2.0 } else { 0.0 };
        let (last, value) = self.months.iter().rfind(|(own, _)| *own <= month)?;
        (((month.in_years() - last.in_years()) * 12.0).round() <= stands).then_some(*value)
    }
}

/// The percentage of volume above zero, from spreads at known `percentiles`. Volume is taken to be even between
/// them, and a percentile at exactly zero is not above it. Beyond the first or last the answer is 99 or 1.
pub fn share_above_zero(percentiles: &[[f64; 2]]) -> f64 {
    let below = match percentiles.partition_point(|[spread, _]| *spread <= 0.0) {
        0 => percentiles[0][1],
        all if all == percentiles.len() => percentiles[all - 1][1],
        above => {
            let ([low, from], [high, to]) = (percentiles[above - 1], percentiles[above]);
            from + (to - from) * -low / (high - low)
        }
    };
    100.0 - below
}

/// Each sign but the elasticity that `data` allows. Means of the Fed's daily series skip month-ends.
pub fn from_data(data: &Dataset) -> Result<Vec<Indicator>> {
    let (market, none) = (Overnight::new(data)?, Series::default());
    let series = |name: &str| data.series.get(name).unwrap_or(&none);
    let ordinary = |name: &str| {
        let (own, days) = (series(name), series(name).during(NaiveDate::MIN..NaiveDate::MAX));
        let is_daily = Frequency::of(name, own).is_ok_and(|often| often == Frequency::Daily);
        days.filter(move |(day, _)| !is_daily || !is_near_month_end(*day, is_business_day))
    };
    let from_percentiles = |(day, _)| {
        let spreads = PERCENTILES.iter().map(|(name, below)| Some([market.spread(name, day)?, *below]));
        Some((day, share_above_zero(&spreads.collect::<Option<Vec<_>>>()?)))
    };
    let repo_share = match data.series.contains_key("repo_share") {
        true => Indicator::new(Sign::RepoShare, ordinary("repo_share")),
        false => Indicator::new(Sign::RepoShare, ordinary("sofr").filter_map(from_percentiles)),
    };
    let repo = if data.series.contains_key("repo") { "repo" } else { "sofr" };
    let ends_quarter = |day: &&NaiveDate| {
        let mut rest = day.iter_days().skip(1).take_while(|later| later.month() == day.month());
        day.month().is_multiple_of(3) && !rest.any(|later| market.is_open(later))
    };
    let open_days =
        series(repo).dates.iter().filter(|day| market.frequency == Frequency::Daily && market.is_open(**day));
    let quarter_ends =
        open_days.filter(ends_quarter).filter_map(|day| Some((*day, market.spread(repo, *day)?)));
    let supplied = [
        (Sign::LatePayments, "late_payments"),
        (Sign::Overdrafts, "overdrafts"),
        (Sign::DomesticBorrowing, "domestic_borrowing"),
    ];
    let all = [repo_share, Indicator::new(Sign::QuarterEnd, quarter_ends)].into_iter();
    Ok(all
        .chain(supplied.map(|(sign, name)| Indicator::new(sign, ordinary(name))))
        .filter(|own| own.months.len() > 1)
        .collect())
}
