//! A simulated market with a known slope, built as section 4.2 describes the real one.
//!
//! ```text
//! spread[t]   = level + slope[t] × (reserves[t] − usual) + demand[t]
//! demand[t]   = lasting[t] + settlement[t] + settlement[t − 1] / 2
//! lasting[t]  = persistence × lasting[t − 1] + shock[t]
//! reserves[t] = usual + 0.9 × (reserves[t − 1] − usual) + response × demand[t − 1] + supply[t]
//! ```
//!
//! A settlement is the demand that comes with a surprise in supply, as when a Treasury auction settles. It is gone
//! in two days.

use super::sample::{Frequency, Sample, Scale};
use crate::data::calendar::{day, is_business_day, is_near_month_end};
use crate::numerics::random::Draws;
use std::f64::consts::PI;

const USUAL_PCT: f64 = 12.0;
const LEVEL_BP: f64 = -6.0;
const RESERVES_PERSISTENCE: f64 = 0.9;
/// This is the size that the paper reports for a day's change in reserves (section 5.1.2).
const SUPPLY_SD_PCT: f64 = 0.2;
const DEMAND_SD_BP: f64 = 0.5;

/// The market's make-up.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Market {
    /// The slope on the first day and on the last, in basis points for each point of reserves over assets.
    pub slopes: [f64; 2],
    /// The share of a demand shock that is left a day later.
    pub persistence: f64,
    /// The reserves that are added a day after a demand shock, in points for each basis point.
    pub response: f64,
    /// The demand that comes with a surprise drain, in basis points for each point.
    pub settlement: f64,
}

impl Market {
    /// The market on which the estimator is tested. Its slope drifts as the paper's did from 2010.
    pub const DRIFTING: Self =
        Self { slopes: [-1.5, 0.0], persistence: 0.9, response: 0.05, settlement: 1.0 };

    /// The slope on day `period` of `days`.
    pub fn slope(&self, period: usize, days: usize) -> f64 {
        let along = (1.0 - libm::cos(PI * period as f64 / days as f64)) / 2.0;
        self.slopes[0] + along * (self.slopes[1] - self.slopes[0])
    }

    /// A history of `days`, dated as business days from 2009.
    pub fn simulate(&self, days: usize, seed: u64) -> Sample {
        let mut draws = Draws::new(seed);
        let (mut gap, mut lasting, mut demand, mut settled) = (0.0, 0.0, 0.0, 0.0);
        let mut next = |period| {
            let supply = SUPPLY_SD_PCT * draws.normal();
            gap = RESERVES_PERSISTENCE * gap + self.response * demand + supply;
            lasting = self.persistence * lasting + DEMAND_SD_BP * draws.normal();
            let settling = -self.settlement * supply;
            (demand, settled) = (lasting + settling + settled / 2.0, settling);
            [USUAL_PCT + gap, LEVEL_BP + self.slope(period, days) * gap + demand, 0.0]
        };
        let is_kept = |day: &_| is_business_day(*day) && !is_near_month_end(*day, is_business_day);
        Sample {
            frequency: Frequency::Daily,
            scale: Scale::Assets,
            is_fed: false,
            names: vec!["reserves", "market_rate"],
            dates: day(2009, 1, 5).iter_days().filter(is_kept).take(days).collect(),
            rows: (0..days).map(&mut next).collect(),
            notes: Vec::new(),
        }
    }
}
