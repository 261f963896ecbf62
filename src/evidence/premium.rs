//! A liquidity premium regressed on the range of the fed funds rate, by month: Bianchi and Bigio (2022), Appendix L.

use crate::data::Month;
use crate::numerics::regression::Design;
use crate::numerics::statistics::variance;
use crate::{Error, Result};
use nalgebra::{DMatrix, DVector};
use std::collections::BTreeMap;

const FEWEST_MONTHS: usize = 12;
const MOST_LAGS: usize = 12;

/// A variable's monthly means, after its name.
pub type Variable<'a> = (&'a str, BTreeMap<Month, f64>);

/// One regressor's estimate.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Coefficient {
    /// Its size.
    pub value: f64,
    /// Its classical standard error.
    pub error: f64,
    /// Its Newey-West standard error.
    pub robust_error: f64,
}

/// A fitted regression.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Regression {
    /// The months that have every variable.
    pub months: Vec<Month>,
    /// One for each regressor, then the constant.
    pub coefficients: Vec<Coefficient>,
    /// How many months apart the Newey-West errors let residuals be related: a tenth of the sample, up to a year.
    pub lags: usize,
    /// The adjusted R².
    pub fit: f64,
}

/// Regresses `premium` on `regressors` and a constant, over the months up to `last`.
pub fn regress((name, premium): &Variable, regressors: &[Variable], last: Month) -> Result<Regression> {
    let has_all = |month: &Month| *month <= last && regressors.iter().all(|(_, own)| own.contains_key(month));
    let months: Vec<_> = premium.keys().copied().filter(has_all).collect();
    if months.len() < FEWEST_MONTHS {
        let span = |(name, own): &Variable| match (own.keys().next(), own.keys().last()) {
            (Some(first), Some(last)) => format!("{name} runs from {first} to {last}"),
            _ => format!("{name} is empty"),
        };
        let spans: Vec<_> = regressors.iter().map(span).collect();
        let cause =
            format!("only {} of its months can be used, and {FEWEST_MONTHS} are needed", months.len());
        return Err(Error::data(name, format!("{cause}: {}.", spans.join(", and "))));
    }
    let outcome = DVector::from_iterator(months.len(), months.iter().map(|month| premium[month]));
    let total = variance(outcome.iter().copied());
    if total <= 1e-20 * outcome.amax().powi(2) {
        return Err(Error::data(name, "it never changes, so there is nothing to explain."));
    }
    // The constant goes first, so that a regressor which never changes is the one found to add nothing.
    let entry =
        |row: usize, column: usize| column.checked_sub(1).map_or(1.0, |own| regressors[own].1[&months[row]]);
    let design = Design::new(&DMatrix::from_fn(months.len(), regressors.len() + 1, entry));
    if let Some(idle) = (1..=regressors.len()).find(|column| !design.used.contains(column)) {
        return Err(Error::data(
            regressors[idle - 1].0,
            "in these months it adds nothing to the other regressors.",
        ));
    }
    let (fit, covariance) = (design.fit(&outcome), design.unit_covariance());
    let unexplained = fit.residuals.norm_squared() / design.degrees_of_freedom() as f64;
    let lags = (months.len() / 10).min(MOST_LAGS);
    let coefficient = |place: usize| Coefficient {
        value: fit.coefficients[place],
        error: (unexplained * covariance[(place, place)]).sqrt(),
        robust_error: design.newey_west(&fit, &[place], lags),
    };
    let coefficients = (1..=regressors.len()).chain([0]).map(coefficient).collect();
    Ok(Regression { months, coefficients, lags, fit: 1.0 - unexplained / total })
}
