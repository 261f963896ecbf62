//! The fit as a least-squares problem, with derivatives by finite differences.

use super::targets::Target;
use super::unknowns;
use levenberg_marquardt::LeastSquaresProblem;
use nalgebra::{DMatrix, DVector, Dyn, Owned};
use rayon::prelude::*;

/// Wide enough to step over the solver's own tolerance.
const STEP: f64 = 0.08;
/// The residual of a trial point that cannot be solved, which sends the optimiser back.
const UNSOLVED: f64 = 1e3;

pub struct Problem<'a> {
    targets: &'a [Target],
    pub free: DVector<f64>,
    /// Each target's residuals at `free`.
    current: Vec<Vec<f64>>,
}

impl<'a> Problem<'a> {
    pub fn new(targets: &'a [Target], free: Vec<f64>) -> ample::Result<Self> {
        let calibration = unknowns::calibration(&free);
        let current =
            targets.par_iter().map(|target| target.residuals(&calibration)).collect::<Result<_, _>>()?;
        Ok(Self { targets, free: free.into(), current })
    }

    /// Each target's residuals at `free`, which differs from the current point only in `era` if one is given.
    fn evaluate(&self, free: &[f64], era: Option<usize>) -> Vec<Vec<f64>> {
        let calibration = unknowns::calibration(free);
        let residuals = self.targets.par_iter().zip(&self.current).map(|(target, current)| match era {
            Some(era) if era != target.era() => current.clone(),
            _ => target.residuals(&calibration).unwrap_or_else(|_| vec![UNSOLVED; current.len()]),
        });
        residuals.collect()
    }
}

fn stacked(by_target: &[Vec<f64>], free: &[f64]) -> DVector<f64> {
    [by_target.concat(), unknowns::restraint(free)].concat().into()
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Problem<'_> {
    type ParameterStorage = Owned<f64, Dyn>;
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;

    fn set_params(&mut self, free: &DVector<f64>) {
        self.free.clone_from(free);
        self.current = self.evaluate(free.as_slice(), None);
    }

    fn params(&self) -> DVector<f64> {
        self.free.clone()
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        Some(stacked(&self.current, self.free.as_slice()))
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        let here = self.residuals()?;
        eprintln!("  sum of squares {:.1}", here.norm_squared());
        let column = |index: usize| {
            let mut free = self.free.as_slice().to_vec();
            free[index] += STEP;
            (stacked(&self.evaluate(&free, unknowns::era_of(index)), &free) - &here) / STEP
        };
        Some(DMatrix::from_columns(&(0..unknowns::COUNT).map(column).collect::<Vec<_>>()))
    }
}
