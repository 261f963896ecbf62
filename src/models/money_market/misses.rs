//! How well a calibration matches the real months, and the measured effects of the Fed's levers.

use super::{Outcome, Parameters, Scenario, solve};
use crate::Result;
use crate::data::Month;
use crate::data::history::RealMonth;
use crate::data::repo::SOFR_FROM;
use crate::data::summary::FULL_VOLUME_FROM;
use crate::models::trading_day::record::{PASS_THROUGH_MONTH, PUBLISHED_PERCENTILES, RELIEF_MONTH};
use crate::numerics::statistics::mean;

/// A change of one lever whose effect on the fed funds rate has been measured.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Effect {
    /// The share of a change in the ON RRP rate that passes through, from 5 bp below its real level to 5 bp above.
    PassThrough,
    /// How much higher the rate is with SLR relief than without it.
    Relief,
    /// What a cut of 5 bp in the ON RRP rate alone does. The Fed made one in December 2024.
    Cut,
}

impl Effect {
    /// The month in which it is measured.
    pub fn month(self) -> Month {
        match self {
            Self::PassThrough => PASS_THROUGH_MONTH,
            Self::Relief => RELIEF_MONTH,
            Self::Cut => Month::new(2024, 11),
        }
    }

    /// Its size in the model, at the `real` levers of its month.
    pub fn size(self, parameters: &Parameters, real: &RealMonth) -> Result<f64> {
        let real = Scenario::from(real);
        let median_bp = |scenario| solve(parameters, &scenario).map(|outcome| outcome.day.trades.median_bp());
        let moved_bp = |by_bp: f64| median_bp(Scenario { onrrp_bp: real.onrrp_bp + by_bp, ..real });
        Ok(match self {
            Self::PassThrough => (moved_bp(5.0)? - moved_bp(-5.0)?) / 10.0,
            Self::Relief => median_bp(real)? - median_bp(Scenario { slr_relief_pct: 0.0, ..real })?,
            Self::Cut => moved_bp(-5.0)? - median_bp(real)?,
        })
    }
}

/// What the model says of the figures that are published for a month.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Moments {
    /// The 1st, 25th, 50th, 75th and 99th percentiles of fed funds rates, from IORB.
    pub percentiles_bp: [f64; 5],
    /// A day's lending in fed funds.
    pub volume_bn: f64,
    /// SOFR, from IORB.
    pub repo_bp: f64,
}

impl From<&Outcome> for Moments {
    fn from(Outcome { day, repo }: &Outcome) -> Self {
        let percentiles_bp = PUBLISHED_PERCENTILES.map(|percent| day.trades.percentile_bp(percent));
        Self { percentiles_bp, volume_bn: day.trades.volume_bn(), repo_bp: repo.rate_bp }
    }
}

/// The model's errors over some months. Each is a root mean square over those that have the data, but for volume.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Misses {
    /// Of the median.
    pub median_bp: f64,
    /// The same, against the effective rate as it was published.
    pub effr_bp: f64,
    /// Of the 25th and 75th percentiles.
    pub quartiles_bp: f64,
    /// Of the 1st and 99th.
    pub tails_bp: f64,
    /// Of SOFR, from April 2018.
    pub repo_bp: f64,
    /// The mean absolute error of volume, in percent, from March 2016.
    pub volume_pct: f64,
}

impl Misses {
    /// The errors of `model`, which has an item for each of `months`.
    pub fn over(months: &[RealMonth], model: &[Moments]) -> Self {
        let each = |miss: &dyn Fn(&RealMonth, &Moments) -> Option<f64>| {
            mean(months.iter().zip(model).filter_map(|(real, own)| miss(real, own)))
        };
        let percentiles = |places: [usize; 2]| {
            let squares = |own: [f64; 5], real: [f64; 5]| mean(places.map(|at| (own[at] - real[at]).powi(2)));
            each(&|real, own| Some(squares(own.percentiles_bp, real.percentiles_bp()?))).sqrt()
        };
        let sofr_bp = |real: &RealMonth| real.repo.sofr_bp.filter(|_| real.month >= SOFR_FROM);
        let volume_bn = |real: &RealMonth| real.volume_bn.filter(|_| real.month >= FULL_VOLUME_FROM);
        Self {
            median_bp: each(&|real, own| Some((own.percentiles_bp[2] - real.median_bp).powi(2))).sqrt(),
            effr_bp: each(&|real, own| Some((own.percentiles_bp[2] - real.effr_bp).powi(2))).sqrt(),
            quartiles_bp: percentiles([1, 3]),
            tails_bp: percentiles([0, 4]),
            repo_bp: each(&|real, own| Some((own.repo_bp - sofr_bp(real)?).powi(2))).sqrt(),
            volume_pct: each(&|real, own| Some(100.0 * (own.volume_bn / volume_bn(real)? - 1.0).abs())),
        }
    }
}
