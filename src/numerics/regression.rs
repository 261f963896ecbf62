//! Ordinary least squares, with classical and Newey-West errors.

use nalgebra::{DMatrix, DVector};

/// A column counts as a combination of earlier ones when less than this share of its length is its own.
const COLLINEAR: f64 = 1e-8;

/// Regressors, factored once for any number of outcomes.
pub struct Design {
    /// Which of the given columns are used. The others are combinations of those before them.
    pub used: Vec<usize>,
    /// One row for each column that is used. Its product with an outcome is the coefficients.
    weights: DMatrix<f64>,
    regressors: DMatrix<f64>,
}

/// One outcome's fit.
pub struct Fit {
    /// One for each of [`Design::used`].
    pub coefficients: DVector<f64>,
    /// The outcome less its fitted value.
    pub residuals: DVector<f64>,
}

impl Design {
    /// Factors `regressors`, which have a row for each observation.
    pub fn new(regressors: &DMatrix<f64>) -> Self {
        let (mut used, mut basis) = (Vec::new(), Vec::<DVector<f64>>::new());
        for (index, column) in regressors.column_iter().enumerate() {
            let mut own = column.into_owned();
            // A second round of Gram-Schmidt removes the rounding error of the first.
            for earlier in basis.iter().chain(&basis) {
                own.axpy(-earlier.dot(&own), earlier, 1.0);
            }
            if own.norm() > COLLINEAR * column.norm() {
                used.push(index);
                basis.push(own.normalize());
            }
        }
        let regressors = regressors.select_columns(&used);
        let mut weights = DMatrix::from_fn(used.len(), regressors.nrows(), |row, column| basis[row][column]);
        (&weights * &regressors).solve_upper_triangular_mut(&mut weights);
        Self { used, weights, regressors }
    }

    /// The fit of `outcome`.
    pub fn fit(&self, outcome: &DVector<f64>) -> Fit {
        let coefficients = &self.weights * outcome;
        Fit { residuals: outcome - &self.regressors * &coefficients, coefficients }
    }

    /// Observations less coefficients.
    pub fn degrees_of_freedom(&self) -> usize {
        self.regressors.nrows() - self.used.len()
    }

    /// The coefficients' covariance if the errors are independent with a variance of one.
    pub fn unit_covariance(&self) -> DMatrix<f64> {
        &self.weights * self.weights.transpose()
    }

    /// The standard error of the sum of the coefficients at `places`, by Newey and West's estimator with
    /// Bartlett weights over `lags`, and with the small-sample factor n / (n − k).
    pub fn newey_west(&self, fit: &Fit, places: &[usize], lags: usize) -> f64 {
        let weight = |period: usize| places.iter().map(|place| self.weights[(*place, period)]).sum::<f64>();
        let scores: Vec<_> =
            fit.residuals.iter().enumerate().map(|(period, error)| weight(period) * error).collect();
        let at_lag = |lag: usize| scores.iter().zip(scores.iter().skip(lag)).map(|(x, y)| x * y).sum::<f64>();
        let lagged: f64 = (1..=lags).map(|lag| (1.0 - lag as f64 / (lags + 1) as f64) * at_lag(lag)).sum();
        ((at_lag(0) + 2.0 * lagged).max(0.0) * scores.len() as f64 / self.degrees_of_freedom() as f64).sqrt()
    }
}
