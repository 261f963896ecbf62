//! How well a calibration matches the real months and the two measured policy effects.

use super::calibration::{Calibration, Scenario};
use crate::Result;
use crate::data::Month;
use crate::data::summary::{self, MonthRecord};

/// The percentiles that the New York Fed publishes.
pub const PUBLISHED_PERCENTILES: [f64; 5] = [1.0, 25.0, 50.0, 75.0, 99.0];
/// The month in which the ON RRP's pass-through is measured.
pub const PASS_THROUGH_MONTH: Month = Month::new(2014, 10);
/// The month in which the worth of SLR relief is measured.
pub const RELIEF_MONTH: Month = Month::new(2020, 10);

fn real_scenario(month: Month) -> Scenario {
    summary::record(month).expect("the summary covers both measured months").into()
}

/// The share of a change in the ON RRP rate that reaches the median rate in October 2014, from 5 bp
/// below its real level to 5 bp above.
pub fn pass_through(calibration: &Calibration) -> Result<f64> {
    let real = real_scenario(PASS_THROUGH_MONTH);
    let moved = |by_bp: f64| calibration.trades(&Scenario { onrrp_bp: real.onrrp_bp + by_bp, ..real });
    Ok((moved(5.0)?.median_bp() - moved(-5.0)?.median_bp()) / 10.0)
}

/// How much higher the median rate is with SLR relief than without it in October 2020.
pub fn relief_effect_bp(calibration: &Calibration) -> Result<f64> {
    let real = real_scenario(RELIEF_MONTH);
    let without = Scenario { slr_relief_pct: 0.0, ..real };
    Ok(calibration.trades(&real)?.median_bp() - calibration.trades(&without)?.median_bp())
}

/// The model solved at one month's real levers.
#[derive(Clone, Copy, Debug)]
pub struct MonthFit {
    /// The data.
    pub real: &'static MonthRecord,
    /// The model's [`PUBLISHED_PERCENTILES`].
    pub percentiles_bp: [f64; 5],
    /// The model's volume.
    pub volume_bn: f64,
}

impl MonthFit {
    /// Solves one real month.
    pub fn solve(calibration: &Calibration, real: &'static MonthRecord) -> Result<Self> {
        let trades = calibration.trades(&real.into())?;
        let percentiles_bp = PUBLISHED_PERCENTILES.map(|percent| trades.percentile_bp(percent));
        Ok(Self { real, percentiles_bp, volume_bn: trades.volume_bn() })
    }
}

/// Solves every real month.
pub fn month_fits(calibration: &Calibration) -> Result<Vec<MonthFit>> {
    summary::months().iter().map(|real| MonthFit::solve(calibration, real)).collect()
}

/// The model's errors over some months. Each counts the months that have the data.
#[derive(Clone, Copy, Debug)]
pub struct Misses {
    /// Root mean squared error of the median.
    pub median_bp: f64,
    /// The same, against the effective rate as it was published.
    pub effr_bp: f64,
    /// Root mean squared error of the 25th and 75th percentiles.
    pub quartiles_bp: f64,
    /// Root mean squared error of the 1st and 99th percentiles.
    pub tails_bp: f64,
    /// Mean absolute error of volume, in percent.
    pub volume_pct: f64,
}

impl Misses {
    /// The errors over `fits`.
    pub fn over(fits: &[MonthFit]) -> Self {
        let mean = |errors: Vec<f64>| errors.iter().sum::<f64>() / errors.len() as f64;
        let rmse = |errors: Vec<f64>| mean(errors.iter().map(|error| error * error).collect()).sqrt();
        let percentiles = |which: [usize; 2]| {
            let marked = fits.iter().filter_map(|fit| Some((fit.percentiles_bp, fit.real.percentiles_bp()?)));
            rmse(marked.flat_map(|(model, real)| which.map(|index| model[index] - real[index])).collect())
        };
        let volume = |fit: &MonthFit| Some(100.0 * (fit.volume_bn / fit.real.volume_bn? - 1.0).abs());
        Self {
            median_bp: rmse(fits.iter().map(|fit| fit.percentiles_bp[2] - fit.real.median_bp).collect()),
            effr_bp: rmse(fits.iter().map(|fit| fit.percentiles_bp[2] - fit.real.effr_bp).collect()),
            quartiles_bp: percentiles([1, 3]),
            tails_bp: percentiles([0, 4]),
            volume_pct: mean(fits.iter().filter_map(volume).collect()),
        }
    }
}
