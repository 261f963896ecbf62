//! What the fit tries to match. Each residual is a miss over the miss that we would shrug at.

use super::unknowns::ERAS;
use ample::Result;
use ample::data::Month;
use ample::data::summary::MonthRecord;
use ample::models::trading_day::calibration::{Calibration, Scenario};
use ample::models::trading_day::record::{self, PUBLISHED_PERCENTILES};

/// For the median, and for the other percentiles' distances from it.
const PERCENTILE_SCALES_BP: [f64; 5] = [6.0, 2.0, 1.0, 2.0, 12.0];
/// For the log of volume.
const VOLUME_SCALE: f64 = 0.25;
/// Afonso, Giannone, La Spada and Williams find 0.37 on the day and 0.64 to 1.06 after a month. A
/// steady comparison is more like the month, so this is the low end of that range, with its scale.
const PASS_THROUGH: (f64, f64) = (0.64, 0.04);
/// The middle of their 3 bp after one month and 7 bp after two.
const RELIEF_EFFECT_BP: (f64, f64) = (5.0, 0.25);

/// The quarter with an era's scarcest reserves counts this many times. The many quarters on the flat of
/// the curve would otherwise drown the few that show its slope.
const SCARCEST_WEIGHT: f64 = 5.0;

pub enum Target {
    /// The mean of up to three months with the same era and relief, and how many months it counts as.
    Quarter(&'static [MonthRecord], f64),
    PassThrough,
    ReliefEffect,
}

fn era_of(month: Month) -> usize {
    ERAS.partition_point(|(_, last)| *last < month)
}

/// The targets, from the months for which `is_used` holds.
pub fn over(is_used: impl Fn(&MonthRecord) -> bool) -> Vec<Target> {
    let regime =
        |real: &MonthRecord| (era_of(real.month), real.slr_relief_pct(), real.p1_bp.is_some(), is_used(real));
    let runs = super::months().chunk_by(|one, next| regime(one) == regime(next));
    let quarters = runs.filter(|run| is_used(&run[0])).flat_map(|run| run.chunks(3)).map(|months| {
        let era = super::months()
            .iter()
            .filter(|real| is_used(real) && era_of(real.month) == era_of(months[0].month));
        let scarcest = era.min_by(|one, other| one.reserves_pct().total_cmp(&other.reserves_pct()));
        let weight = if scarcest.is_some_and(|real| months.contains(real)) { SCARCEST_WEIGHT } else { 1.0 };
        Target::Quarter(months, weight * months.len() as f64)
    });
    quarters.chain([Target::PassThrough, Target::ReliefEffect]).collect()
}

impl Target {
    /// The only era whose numbers move its residuals.
    pub fn era(&self) -> usize {
        era_of(match self {
            Self::Quarter(months, _) => months[0].month,
            Self::PassThrough => record::PASS_THROUGH_MONTH,
            Self::ReliefEffect => record::RELIEF_MONTH,
        })
    }

    pub fn residuals(&self, calibration: &Calibration) -> Result<Vec<f64>> {
        let scaled = |model: f64, (target, scale): (f64, f64)| vec![(model - target) / scale];
        match self {
            Self::Quarter(months, weight) => Ok(quarter_residuals(months, calibration)?
                .iter()
                .map(|miss| miss * (weight / 3.0).sqrt())
                .collect()),
            Self::PassThrough => Ok(scaled(record::pass_through(calibration)?, PASS_THROUGH)),
            Self::ReliefEffect => Ok(scaled(record::relief_effect_bp(calibration)?, RELIEF_EFFECT_BP)),
        }
    }
}

fn quarter_residuals(months: &[MonthRecord], calibration: &Calibration) -> Result<Vec<f64>> {
    let count = months.len() as f64;
    let mean = |field: fn(&MonthRecord) -> f64| months.iter().map(field).sum::<f64>() / count;
    let published = |field: &dyn Fn(&MonthRecord) -> Option<f64>| {
        months.iter().map(field).sum::<Option<f64>>().map(|sum| sum / count)
    };
    let trades = calibration.trades(&Scenario {
        assets_bn: mean(|real| real.assets_bn),
        reserves_bn: mean(|real| real.reserves_bn),
        onrrp_bp: mean(|real| real.onrrp_bp),
        window_bp: mean(|real| real.window_bp),
        ..Scenario::from(&months[0])
    })?;
    let median_miss = trades.median_bp() - mean(|real| real.median_bp);
    let mut residuals = vec![median_miss / PERCENTILE_SCALES_BP[2]];
    for index in [0, 1, 3, 4] {
        if let Some(real) = published(&|real| Some(real.percentiles_bp()?[index])) {
            let miss = trades.percentile_bp(PUBLISHED_PERCENTILES[index]) - real;
            residuals.push((miss - median_miss) / PERCENTILE_SCALES_BP[index]);
        }
    }
    if let Some(real) = published(&|real| real.volume_bn) {
        residuals.push((trades.volume_bn().max(0.1) / real).ln() / VOLUME_SCALE);
    }
    Ok(residuals)
}
