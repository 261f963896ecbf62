//! Nonlinear least squares within bounds, by Levenberg and Marquardt's method.

use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt};
use nalgebra::{DMatrix, DVector, Dyn, Owned};

const NUDGE: f64 = 1e-6;

/// A local minimum.
#[derive(Clone, Debug)]
pub struct Minimum {
    /// Where it is.
    pub at: Vec<f64>,
    /// The sum of squared residuals there.
    pub squares: f64,
}

/// Each unknown is the sine of a free angle, stretched to its bounds.
struct Problem<'a> {
    bounds: &'a [[f64; 2]],
    angles: DVector<f64>,
    residuals: &'a dyn Fn(&[f64]) -> Vec<f64>,
}

impl Problem<'_> {
    fn unknowns(&self, angles: &DVector<f64>) -> Vec<f64> {
        let within =
            |(angle, [low, high]): (&f64, &[f64; 2])| low + (high - low) * (1.0 + libm::sin(*angle)) / 2.0;
        angles.iter().zip(self.bounds).map(within).collect()
    }

    fn residuals_at(&self, angles: &DVector<f64>) -> DVector<f64> {
        (self.residuals)(&self.unknowns(angles)).into()
    }
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Problem<'_> {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, angles: &DVector<f64>) {
        self.angles.clone_from(angles);
    }

    fn params(&self) -> DVector<f64> {
        self.angles.clone()
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        Some(self.residuals_at(&self.angles))
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        let here = self.residuals_at(&self.angles);
        let slope = |unknown: usize| {
            let mut angles = self.angles.clone();
            angles[unknown] += NUDGE;
            (self.residuals_at(&angles) - &here) / NUDGE
        };
        Some(DMatrix::from_columns(&(0..self.angles.len()).map(slope).collect::<Vec<_>>()))
    }
}

/// The best of the minima that are reached from `starts`, or `None` if no search converges.
pub fn minimise(
    bounds: &[[f64; 2]],
    starts: &[Vec<f64>],
    residuals: &dyn Fn(&[f64]) -> Vec<f64>,
) -> Option<Minimum> {
    let search = |start: &Vec<f64>| {
        // On a bound an angle has no slope, so a start there moves inside.
        let angle = |(value, [low, high]): (&f64, &[f64; 2])| {
            libm::asin((2.0 * (value - low) / (high - low).max(f64::MIN_POSITIVE) - 1.0).clamp(-0.98, 0.98))
        };
        let angles = start.iter().zip(bounds).map(angle).collect::<Vec<_>>().into();
        let solver = LevenbergMarquardt::new().with_ftol(1e-8).with_xtol(1e-8).with_scale_diag(false);
        let (problem, report) = solver.minimize(Problem { bounds, angles, residuals });
        let minimum =
            Minimum { at: problem.unknowns(&problem.angles), squares: 2.0 * report.objective_function };
        report.termination.was_successful().then_some(minimum)
    };
    starts.iter().filter_map(search).min_by(|a, b| a.squares.total_cmp(&b.squares))
}
