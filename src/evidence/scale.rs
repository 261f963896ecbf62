//! Dividing reserves by the size of the banks or of the economy.

use super::frequency::gaps;
use super::overnight::latest;
use crate::data::{Dataset, Series};
use crate::{Error, Result};
use chrono::{Days, NaiveDate};
use serde::{Deserialize, Serialize};

/// A divisor may be yearly. A longer gap in it is missing data.
const LONGEST_GAP_DAYS: i64 = 370;
/// GDP is dated by its quarter's first day, and first published about this much later.
const GDP_DELAY_DAYS: u64 = 120;

/// What reserves are divided by.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Scale {
    /// Commercial banks' assets.
    Assets,
    /// Their deposits.
    Deposits,
    /// Nominal GDP.
    Gdp,
    /// Nothing.
    Level,
}

impl Scale {
    /// The series that can serve, the best first.
    fn series(self) -> &'static [&'static str] {
        match self {
            Self::Assets => &["assets", "h8_assets"],
            Self::Deposits => &["deposits", "h8_deposits"],
            Self::Gdp => &["gdp"],
            Self::Level => &[],
        }
    }
}

/// The first of `names` that `data` has, with its series.
pub(super) fn first_of<'a>(data: &'a Dataset, names: &[&'static str]) -> Result<(&'static str, &'a Series)> {
    let found = names.iter().find_map(|name| Some((*name, data.series.get(*name)?)));
    found.map_or_else(|| Ok((names[0], data.require(names[0])?)), Ok)
}

pub(super) struct Divisor<'a> {
    pub scale: Scale,
    source: Option<(&'static str, &'a Series)>,
    only_past: bool,
    /// A figure stands for as many days as any has had to, since the next one may not be out yet.
    stands: i64,
}

impl<'a> Divisor<'a> {
    /// With no `scale` it is bank assets, if there are any.
    pub fn new(data: &'a Dataset, scale: Option<Scale>, only_past: bool) -> Result<Self> {
        let has_assets = first_of(data, Scale::Assets.series()).is_ok();
        let scale = scale.unwrap_or(if has_assets { Scale::Assets } else { Scale::Level });
        let source = (scale != Scale::Level).then(|| first_of(data, scale.series())).transpose()?;
        let stands =
            source.and_then(|(_, series)| gaps(series).pop()).unwrap_or(0).clamp(45, LONGEST_GAP_DAYS);
        Ok(Self { scale, source, only_past, stands })
    }

    /// An amount of reserves on a day, scaled.
    pub fn apply(&self, (day, amount): (NaiveDate, f64)) -> Option<f64> {
        let Some((_, series)) = self.source else { return Some(amount) };
        let last = |day: NaiveDate| {
            latest(series, day).filter(|(date, _)| (day - *date).num_days() <= self.stands).map(|last| last.1)
        };
        let by = match (self.scale, self.only_past) {
            (Scale::Gdp, true) => last(day.checked_sub_days(Days::new(GDP_DELAY_DAYS))?),
            (_, true) => last(day),
            (Scale::Gdp, false) => series.interpolated(day, LONGEST_GAP_DAYS).or_else(|| last(day)),
            (_, false) => series.interpolated(day, LONGEST_GAP_DAYS),
        };
        Some(100.0 * amount / by.filter(|by| *by > 0.0)?)
    }

    /// A note if it leaves out many of `reserves`, and an error if it leaves out all.
    pub fn check(&self, reserves: impl Iterator<Item = (NaiveDate, f64)>) -> Result<Option<String>> {
        let (used, lost): (Vec<_>, Vec<_>) = reserves.partition(|amount| self.apply(*amount).is_some());
        let Some((name, _)) = self.source.filter(|_| 20 * lost.len() > used.len()) else { return Ok(None) };
        let cause =
            format!("it does not cover {} dates of reserves. Set scale to none to use them.", lost.len());
        if used.is_empty() {
            Err(Error::data(name, cause))
        } else {
            Ok(Some(format!("Left out for want of {name}: {cause}")))
        }
    }
}
