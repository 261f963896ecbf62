//! The 90% range of the model's rate: how far the real rate may lie from it.
//!
//! A miss has two parts. The curve may be too high or too low, which matters everywhere. Banks may also want more or
//! fewer reserves than we think, which matters only where the curve is steep. The parts are taken to be independent.

use super::{Parameters, Scenario, solve};
use crate::Result;
use serde::{Deserialize, Serialize};

/// The curve is read this far to each side, in percent of bank assets.
pub const ASIDE_PCT: f64 = 1.0;
/// A normal error is within this many standard deviations 90% of the time.
const NINETY: f64 = 1.645;

/// The model's answer for one scenario, with what its range needs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    /// The median fed funds rate, from IORB.
    pub spread_bp: f64,
    /// The same with [`ASIDE_PCT`] more reserves, and with that much fewer.
    pub aside_bp: [f64; 2],
    /// SOFR, from IORB.
    pub repo_bp: f64,
}

impl Reading {
    /// Solves a scenario and its two neighbours.
    pub fn solve(parameters: &Parameters, scenario: &Scenario) -> Result<Self> {
        let [more, fewer] =
            scenario.aside().map(|other| Ok(solve(parameters, &other)?.day.trades.median_bp()));
        let own = solve(parameters, scenario)?;
        Ok(Self {
            spread_bp: own.day.trades.median_bp(),
            aside_bp: [more?, fewer?],
            repo_bp: own.repo.rate_bp,
        })
    }
}

impl Scenario {
    /// The same with [`ASIDE_PCT`] more reserves, and with that much fewer.
    pub fn aside(&self) -> [Self; 2] {
        [ASIDE_PCT, -ASIDE_PCT]
            .map(|share_pct| Self { reserves_bn: self.reserves_bn + self.of_assets(share_pct), ..*self })
    }
}

/// The two parts of a miss, each at its 90% bound.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Doubt {
    /// How far the curve may be too high or too low.
    pub level_bp: f64,
    /// How far it may lie to one side, in percent of bank assets.
    pub shift_pct: f64,
}

impl Doubt {
    /// How far the range reaches below and above a `reading`.
    pub fn reach_bp(&self, reading: &Reading) -> [f64; 2] {
        let sideways_bp = |aside_bp: f64| (aside_bp - reading.spread_bp) * self.shift_pct / ASIDE_PCT;
        reading.aside_bp.map(|aside_bp| libm::hypot(self.level_bp, sideways_bp(aside_bp)))
    }

    /// The doubt that makes past misses likeliest, from readings beside the real rate. The shift is at least half of
    /// [`ASIDE_PCT`], since a run of months on the flat of the curve says nothing of it.
    pub fn of_misses(past: &[(Reading, f64)]) -> Self {
        let surprise = |doubt: &Self| -> f64 {
            let each = past.iter().map(|(reading, real_bp)| {
                let ([below, above], miss_bp) = (doubt.reach_bp(reading), real_bp - reading.spread_bp);
                libm::log(below + above)
                    + (NINETY * miss_bp / if miss_bp < 0.0 { below } else { above }).powi(2) / 2.0
            });
            each.sum()
        };
        let tenths = |from: u8, to: u8| (from..=to).map(|tenth| f64::from(tenth) / 10.0);
        let grid = tenths(5, 80)
            .flat_map(|level_bp| tenths(5, 20).map(move |shift_pct| Self { level_bp, shift_pct }));
        grid.map(|doubt| (surprise(&doubt), doubt)).min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default().1
    }
}
