//! Banks and the Fed from 2007 to 2014 by quarter, from `static/crisis.csv`. `cargo xtask data` remakes it.

use super::summarize::rounded;
use super::{Dataset, Month, decisions};
use crate::numerics::statistics::mean;
use crate::{Error, Result};
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

/// The first quarter is the third of 2007, and the last is the fourth of 2014.
const QUARTERS: usize = 30;

/// One quarter's means. Banks' figures are from the H.8 release, and are not seasonally adjusted.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CrisisQuarter {
    /// Its first month.
    pub from: Month,
    /// Banks' loans and leases.
    pub loans_bn: f64,
    /// The same, as a percentage of GDP.
    pub loans_pct: f64,
    /// Banks' cash, which is mostly reserves, as a percentage of their assets.
    pub cash_pct: f64,
    /// Banks' other assets, as a percentage of GDP.
    pub credit_pct: f64,
    /// The Fed's assets, as a percentage of GDP.
    pub fed_pct: f64,
    /// Interest on excess reserves.
    pub iorb_pct: f64,
    /// The discount window's rate.
    pub window_pct: f64,
}

impl CrisisQuarter {
    /// Its middle in years, for a time axis.
    pub fn in_years(&self) -> f64 {
        self.from.next().in_years()
    }

    /// Its name: "2008 Q3".
    pub fn name(&self) -> String {
        format!("{} Q{}", self.in_years().floor(), (4.0 * self.in_years().fract()).ceil())
    }
}

static TABLE: LazyLock<Vec<CrisisQuarter>> =
    LazyLock::new(|| super::embedded_table(include_str!("../../static/crisis.csv")));

/// The embedded quarters.
pub fn quarters() -> &'static [CrisisQuarter] {
    &TABLE
}

/// The quarters that `data` gives.
pub fn summarize(data: &Dataset) -> Result<Vec<CrisisQuarter>> {
    let following = |from: Month| from.next().next().next();
    let quarter = |from: Month| {
        let period = from.first_day()..following(from).first_day();
        let level = |name: &str| {
            let level = mean(data.require(name)?.during(period.clone()).map(|(_, value)| value));
            let missing =
                || Error::data(name, format!("it does not cover the quarter from {}.", from.name()));
            (level > 0.0).then_some(level).ok_or_else(missing)
        };
        let (loans, cash, assets, gdp) =
            (level("h8_loans")?, level("h8_cash")?, level("h8_assets")?, level("gdp")?);
        let in_force =
            period.start.iter_days().take_while(|day| *day < period.end).filter_map(decisions::in_force);
        Ok(CrisisQuarter {
            from,
            loans_bn: loans.round(),
            loans_pct: rounded(100.0 * loans / gdp, 2),
            cash_pct: rounded(100.0 * cash / assets, 2),
            credit_pct: rounded(100.0 * (assets - cash) / gdp, 2),
            fed_pct: rounded(100.0 * level("fed_assets")? / gdp, 2),
            iorb_pct: rounded(mean(in_force.clone().map(|fed| fed.iorb_bp / 100.0)), 3),
            window_pct: rounded(mean(in_force.map(|fed| fed.window_bp / 100.0)), 3),
        })
    };
    std::iter::successors(Some(Month::new(2007, 7)), |from| Some(following(*from)))
        .take(QUARTERS)
        .map(quarter)
        .collect()
}
