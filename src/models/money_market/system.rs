//! A central bank's real months and its calibration, as one value.

use super::{Doubt, Outcome, Parameters, Scenario, solve};
use crate::Result;
use crate::data::history::{History, RealMonth};
use crate::data::{Dataset, Month};
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

/// The numbers in force from one change of rule until the next.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Regime {
    /// Its first month.
    pub from: Month,
    /// Its numbers.
    pub parameters: Parameters,
    /// Its 90% range.
    #[serde(default)]
    pub doubt: Doubt,
}

/// A full set of fitted numbers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Calibration {
    /// The first month of the one calibration. Earlier regimes were fitted apart.
    pub from: Month,
    /// The last month that it was fitted to.
    pub until: Month,
    /// In order. The last holds for every later month.
    pub regimes: Vec<Regime>,
}

impl Calibration {
    /// The regime that holds `month`.
    pub fn regime(&self, month: Month) -> &Regime {
        &self.regimes[self.regimes.partition_point(|regime| regime.from <= month).saturating_sub(1)]
    }

    /// The numbers in force in `month`.
    pub fn at(&self, month: Month) -> &Parameters {
        &self.regime(month).parameters
    }

    /// Clears both markets.
    pub fn solve(&self, scenario: &Scenario) -> Result<Outcome> {
        solve(self.at(scenario.month), scenario)
    }
}

/// All that a market is solved from.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct System {
    /// Its real months.
    pub history: History,
    /// Its fitted numbers.
    pub calibration: Calibration,
}

static US: LazyLock<System> = LazyLock::new(|| System {
    history: History::embedded().clone(),
    calibration: serde_json::from_str(include_str!("../../../static/market.json"))
        .expect("static/market.json is malformed"),
});

impl System {
    /// The United States, as it is built in. `cargo xtask fit` writes its calibration to `static/market.json`.
    pub fn us() -> &'static Self {
        &US
    }

    /// Those of [`Self::months_like`] that the fit saw. Beyond their range the model is extrapolating.
    pub fn fitted_with(&self, month: Month) -> &[RealMonth] {
        let months = self.months_like(month);
        &months[..months.partition_point(|real| real.month <= self.calibration.until)]
    }

    /// The months that share a calibration with `month`: those from the start of the main one, or those before it.
    pub fn months_like(&self, month: Month) -> &[RealMonth] {
        let (months, from) = (self.history.months(), self.calibration.from);
        let (early, main) = months.split_at(months.partition_point(|real| real.month < from));
        if month < from { early } else { main }
    }

    /// The same calibration, with the later months in `data` too.
    pub fn extended(&self, data: &Dataset) -> Self {
        Self { history: self.history.extended(data), calibration: self.calibration.clone() }
    }

    /// Clears both markets.
    pub fn solve(&self, scenario: &Scenario) -> Result<Outcome> {
        self.calibration.solve(scenario)
    }
}
