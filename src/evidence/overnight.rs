//! A dataset's overnight market: the days that it was open, and its rates measured from the rate paid on reserves.
//!
//! A series called `effr` is on the Fed's calendar, and the Fed's table of decisions fills in its policy rates.
//! A series called `market_rate` is another central bank's, and nothing is assumed of it.

use super::sample::Frequency;
use crate::data::calendar::{self, is_business_day, is_weekday};
use crate::data::decisions::{self, Decision};
use crate::data::{Dataset, Series};
use crate::numerics::statistics::mean;
use crate::{Error, Result};
use chrono::{Datelike, NaiveDate, Weekday};

/// The market.
pub struct Overnight<'a> {
    data: &'a Dataset,
    /// The name of the market's rate.
    pub name: &'static str,
    rate: &'a Series,
    /// How often that is observed.
    pub frequency: Frequency,
    /// Whether this is the fed funds market: the rate is `effr`, and most of any `iorb` agrees with the Fed's table.
    pub is_fed: bool,
    /// Whether the rate has rows for days on which no market is open.
    has_weekends: bool,
    /// Whether the rate is weekly or monthly and the rate on reserves is not, so that it must be averaged to match.
    averages_policy: bool,
}

/// The last observation on or before `day`.
pub fn latest(series: &Series, day: NaiveDate) -> Option<(NaiveDate, f64)> {
    let index = series.dates.partition_point(|date| *date <= day).checked_sub(1)?;
    Some((series.dates[index], series.values[index]))
}

/// Without the rounding, a constant spread would vary by rounding error.
fn in_basis_points(percent: f64) -> f64 {
    (100.0 * percent * 1e9).round() / 1e9
}

impl<'a> Overnight<'a> {
    /// The market in `data`.
    pub fn new(data: &'a Dataset) -> Result<Self> {
        let found = ["effr", "market_rate"].into_iter().find_map(|name| Some((name, data.series.get(name)?)));
        let (name, rate) = found.ok_or_else(|| {
            Error::data("effr", "a market rate is needed, and no file holds one. Name it effr for the fed funds rate, or market_rate for another.")
        })?;
        let (agreeing, conflicting) = decisions::agreement(data);
        let is_fed = name == "effr" && conflicting <= agreeing;
        if !is_fed {
            data.require("iorb")?;
        }
        let has = |weekday| rate.dates.iter().any(|day| day.weekday() == weekday);
        let has_weekends = has(Weekday::Sat) && has(Weekday::Sun);
        let frequency = Frequency::of(name, rate)?;
        let matches_rate = |iorb: &Series| {
            let shared = rate.dates.iter().filter(|day| iorb.on(**day).is_some()).count();
            Frequency::of("iorb", iorb) == Ok(frequency)
                && 10 * shared >= 9 * rate.dates.len().min(iorb.dates.len())
        };
        let averages_policy =
            frequency != Frequency::Daily && !data.series.get("iorb").is_some_and(matches_rate);
        Ok(Self { data, name, rate, frequency, is_fed, has_weekends, averages_policy })
    }

    /// Whether the market was open on `day`, if its rate is daily.
    pub fn is_open(&self, day: NaiveDate) -> bool {
        let is_inside = self.rate.dates.first() <= Some(&day) && Some(&day) <= self.rate.dates.last();
        match self.name {
            "effr" => is_business_day(day),
            _ if !is_inside => is_weekday(day),
            _ => self.rate.on(day).is_some() && (is_weekday(day) || !self.has_weekends),
        }
    }

    /// A policy rate in percent: the reader's on that day, or else the Fed's table's, or else the reader's last.
    fn policy(&self, name: &str, day: NaiveDate, tabled: fn(&Decision) -> Option<f64>) -> Option<f64> {
        let own = self.data.series.get(name).and_then(|series| latest(series, day));
        if !self.is_fed || own.is_some_and(|(date, _)| date == day) {
            return own.map(|(_, percent)| percent);
        }
        if day > decisions::known_until() {
            return own.filter(|(date, _)| *date > decisions::known_until()).map(|(_, percent)| percent);
        }
        Some(tabled(decisions::in_force(day)?)? / 100.0)
    }

    fn paid(&self, day: NaiveDate) -> Option<f64> {
        self.policy("iorb", day, |fed| Some(fed.iorb_bp))
    }

    /// How far a rate of `percent` on `day` is above the rate paid on reserves, in basis points.
    pub fn above_policy(&self, percent: f64, day: NaiveDate) -> Option<f64> {
        Some(in_basis_points(percent - self.paid(day)?))
    }

    /// The spread of the series called `name`, on `day` or over the week or month that is dated so.
    pub fn spread(&self, name: &str, day: NaiveDate) -> Option<f64> {
        let percent = self.data.series.get(name)?.on(day)?;
        if !self.averages_policy {
            return self.above_policy(percent, day);
        }
        let days = self.frequency.days_of(day).filter(|day| is_weekday(*day));
        Some(in_basis_points(percent - mean(days.map(|day| self.paid(day)).collect::<Option<Vec<_>>>()?)))
    }

    /// The spread of the ON RRP rate on `day`.
    pub fn floor(&self, day: NaiveDate) -> Option<f64> {
        self.above_policy(self.policy("onrrp", day, |fed| fed.onrrp_bp)?, day)
    }

    /// The dates that have a spread, each with it. Daily rates skip closed days, and perhaps month-ends.
    pub fn spreads(&self, keep_month_ends: bool) -> Series {
        let is_kept = |day: &NaiveDate| {
            self.frequency != Frequency::Daily
                || self.is_open(*day)
                    && (keep_month_ends || !calendar::is_near_month_end(*day, |day| self.is_open(day)))
        };
        self.rate
            .dates
            .iter()
            .copied()
            .filter(is_kept)
            .filter_map(|day| Some((day, self.spread(self.name, day)?)))
            .collect()
    }

    /// What a reader should know of the policy rate.
    pub fn notes(&self) -> Vec<String> {
        let mut notes = Vec::from_iter(decisions::warning(self.data));
        if self.averages_policy {
            let (period, often) = (
                self.frequency.pick(["", "week up to its date", "calendar month"]),
                self.frequency.adjective(),
            );
            notes.push(format!("Assumed: each {often} rate is a mean over the {period}. The rate on reserves is averaged to match."));
        }
        let Some(&last) = self.rate.dates.last() else { return notes };
        let own_last =
            self.data.series.get("iorb").and_then(|iorb| iorb.dates.last()).filter(|day| **day < last);
        if self.is_fed && self.spread(self.name, last).is_none() {
            let known = decisions::known_until();
            notes.push(format!("Days after {known} are left out, as the Fed’s table ends there. Add an iorb series to use them."));
        } else if let Some(day) = own_last.filter(|_| !self.is_fed) {
            notes.push(format!(
                "Assumed: the rate paid on reserves has not changed since {day}, its last date."
            ));
        }
        notes
    }
}
