//! Fits that each leave out every third half-year, tested on what they left out beside a logistic curve.

use super::problem::Problem;
use super::{descend, months, targets, unknowns};
use ample::data::summary::MonthRecord;
use ample::evidence::logistic_curve::LogisticCurve;
use ample::models::trading_day::calibration::{Calibration, Fold};
use ample::models::trading_day::record::{self, Misses, MonthFit};
use anyhow::{Context, Result};

const FOLDS: usize = 3;

fn fold_of(real: &MonthRecord) -> usize {
    months().partition_point(|other| other.month < real.month) / 6 % FOLDS
}

/// Each starts from the first guess. The full fit has seen the months that they leave out.
pub fn run() -> Result<()> {
    let mut folds = Vec::new();
    for fold in 0..FOLDS {
        eprintln!("Fold {} of {FOLDS}", fold + 1);
        let is_used = |real: &MonthRecord| fold_of(real) != fold;
        let targets = targets::over(is_used);
        let (_, free) = descend(Problem::new(&targets, vec![0.0; unknowns::COUNT])?);
        let calibration = unknowns::calibration(&free);
        let fits = &record::month_fits(&calibration)?[..months().len()];
        let (used, left_out): (Vec<MonthFit>, Vec<MonthFit>) = fits.iter().partition(|fit| is_used(fit.real));
        let rounded = |rmse_bp: f64| (100.0 * rmse_bp).round() / 100.0;
        folds.push(Fold {
            model_bp: [&used, &left_out].map(|fits| rounded(Misses::over(fits).median_bp)),
            logistic_bp: logistic_errors(&calibration, is_used)?.map(rounded),
            calibration,
        });
        let Fold { model_bp, logistic_bp, .. } = &folds[fold];
        println!("RMSE in and out of sample, bp: model {model_bp:?}, logistic {logistic_bp:?}");
    }
    crate::replace("static/folds.json", serde_json::to_string_pretty(&folds)? + "\n")
}

/// The error of one logistic curve for each era, on the months that they used and on the rest.
fn logistic_errors(calibration: &Calibration, is_used: impl Fn(&MonthRecord) -> bool) -> Result<[f64; 2]> {
    let mut squares = [Vec::new(), Vec::new()];
    for era in &calibration.eras {
        let own = || months().iter().filter(|real| era.contains(real.month));
        let points: Vec<_> =
            own().filter(|real| is_used(real)).map(|real| [real.reserves_pct(), real.median_bp]).collect();
        let curve = LogisticCurve::fit(&points).context("an era has too few months for a logistic curve")?;
        for real in own() {
            squares[usize::from(!is_used(real))]
                .push((curve.at(real.reserves_pct()) - real.median_bp).powi(2));
        }
    }
    Ok(squares.map(|squares| (squares.iter().sum::<f64>() / squares.len() as f64).sqrt()))
}
