//! How much the data says about each fitted number.

use super::priors::{Priors, START};
use super::problem::Problem;
use anyhow::{Context, Result};
use levenberg_marquardt::LeastSquaresProblem;
use nalgebra::DVector;
use serde_json::json;

/// A row for each of the priors', as JSON. `fits` are that of the one calibration and then that of the earlier months.
///
/// A range is 90% of a normal approximation at the optimum. `narrowing` is how much of the prior's standard deviation the
/// data removes: near 0 the number is the prior's, and near 1 the data's.
pub fn table(priors: &Priors, fits: [&Problem; 2]) -> Result<String> {
    let covariances =
        fits.map(|fit| fit.jacobian().and_then(|slopes| (slopes.transpose() * slopes).try_inverse()));
    let mut lines = Vec::new();
    for row in &priors.0 {
        let stage = usize::from(row.from < START);
        let (fit, covariance) =
            (fits[stage], covariances[stage].as_ref().context("the fit has no covariance")?);
        let steps = priors.steps_to(&row.name, row.from);
        let is_step: Vec<_> = fit.moving.iter().map(|place| f64::from(steps.contains(place))).collect();
        let is_step = DVector::from(is_step);
        let sd = is_step.dot(&(covariance * &is_step)).sqrt();
        let at = |sds: f64| priors.value(&fit.free, &row.name, row.from, sds * sd);
        let narrowing = (!row.is_assumed()).then(|| (100.0 * (1.0 - sd / is_step.norm())).round() / 100.0);
        let line = json!({
            "name": row.name, "from": row.from, "meaning": row.meaning, "bounds": row.low.zip(row.high), "guess": row.guess,
            "value": at(0.0), "range": [at(-1.645), at(1.645)], "narrowing": narrowing,
        });
        lines.push(line.to_string());
    }
    Ok(format!("[\n{}\n]\n", lines.join(",\n")))
}
