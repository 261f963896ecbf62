//! A vector autoregression with fixed coefficients, and the impulse responses of any.
//!
//! Coefficients run one equation after another. Each has its constant, then every variable at one lag, and so on.

use crate::numerics::regression::Design;
use crate::numerics::smoother::{Triple, inner};
use nalgebra::{DMatrix, DVector};
use serde::{Deserialize, Serialize};

/// How large a VAR is.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Order {
    /// How many variables it has, from one to three.
    pub variables: usize,
    /// How many of their past values explain each.
    pub lags: usize,
}

impl Order {
    /// How many coefficients an equation has.
    pub fn block(self) -> usize {
        1 + self.variables * self.lags
    }

    /// The regressors of the period after `history`.
    pub fn regressors(self, history: &[Triple]) -> impl Iterator<Item = f64> {
        let lagged = history.iter().rev().take(self.lags).flat_map(move |row| &row[..self.variables]);
        std::iter::once(1.0).chain(lagged.copied())
    }

    /// What the lags in `history` add to each variable in the next period. Earlier lags count as zero.
    fn carried(self, coefficients: &[f64], history: &[Triple]) -> Triple {
        let mut next = [0.0; 3];
        for (sum, equation) in next.iter_mut().zip(coefficients.chunks_exact(self.block())) {
            for (lag, row) in equation[1..].chunks_exact(self.variables).zip(history.iter().rev()) {
                *sum += inner(lag, row);
            }
        }
        next
    }

    /// The forecast of the period after `history`.
    pub fn forecast(self, coefficients: &[f64], history: &[Triple]) -> Triple {
        let mut next = self.carried(coefficients, history);
        next.iter_mut()
            .zip(coefficients.iter().step_by(self.block()))
            .for_each(|(sum, constant)| *sum += constant);
        next
    }

    /// How a shock of `impact` moves each variable, on impact and in the next `horizon` periods.
    pub fn responses(self, coefficients: &[f64], impact: Triple, horizon: usize) -> Vec<Triple> {
        let mut path = Vec::with_capacity(horizon + 1);
        path.push(impact);
        for _ in 0..horizon {
            path.push(self.carried(coefficients, &path));
        }
        path
    }
}

/// A VAR that was fitted by least squares.
pub struct FixedVar {
    /// Its size.
    pub order: Order,
    /// The coefficients. One whose regressor is a combination of the others is zero.
    pub coefficients: Vec<f64>,
    /// The errors, with a column for each variable.
    pub residuals: DMatrix<f64>,
    /// Their covariance.
    pub covariance: DMatrix<f64>,
    /// The regressors.
    pub design: Design,
}

impl FixedVar {
    /// Fits `series`, which must be longer than the lags plus an equation's coefficients.
    pub fn fit(order: Order, series: &[Triple]) -> Self {
        let count = series.len() - order.lags;
        let rows = (order.lags..series.len()).flat_map(|period| order.regressors(&series[..period]));
        let design = Design::new(&DMatrix::from_row_iterator(count, order.block(), rows));
        let mut coefficients = vec![0.0; order.variables * order.block()];
        let mut residuals = DMatrix::zeros(count, order.variables);
        for (variable, equation) in coefficients.chunks_mut(order.block()).enumerate() {
            let fit = design
                .fit(&DVector::from_iterator(count, series[order.lags..].iter().map(|row| row[variable])));
            design.used.iter().zip(&fit.coefficients).for_each(|(place, value)| equation[*place] = *value);
            residuals.set_column(variable, &fit.residuals);
        }
        let covariance = residuals.tr_mul(&residuals) / design.degrees_of_freedom() as f64;
        Self { order, coefficients, residuals, covariance, design }
    }

    /// Equation 9: the last variable's response to a forecast error in the first, over the first's own.
    pub fn instrumented_slope(&self, horizon: usize) -> f64 {
        let impact = [0, 1, 2].map(|variable| self.covariance.get((variable, 0)).copied().unwrap_or(0.0));
        let response = self.order.responses(&self.coefficients, impact, horizon)[horizon];
        response[self.order.variables - 1] / response[0]
    }

    /// The mean and covariance of its forecast, `ahead` periods after `history`.
    pub fn predict(&self, history: &[Triple], ahead: usize) -> (Triple, DMatrix<f64>) {
        let Order { variables, lags } = self.order;
        let mut path = history[history.len() - lags..].to_vec();
        for _ in 0..ahead {
            path.push(self.order.forecast(&self.coefficients, &path));
        }
        let unit = |shock: usize| [0, 1, 2].map(|variable| f64::from(variable == shock));
        let responses: Vec<_> = (0..variables)
            .map(|shock| self.order.responses(&self.coefficients, unit(shock), ahead - 1))
            .collect();
        let after = |period: usize| {
            DMatrix::from_fn(variables, variables, |row, shock| responses[shock][period][row])
        };
        let covariance = (0..ahead).map(after).map(|moved| &moved * &self.covariance * moved.transpose());
        (path[path.len() - 1], covariance.fold(DMatrix::zeros(variables, variables), |sum, part| sum + part))
    }
}
