//! The fit as a least-squares problem, with derivatives by finite differences.

use super::priors::Priors;
use super::targets::Target;
use ample::models::money_market::Parameters;
use levenberg_marquardt::LeastSquaresProblem;
use nalgebra::{DMatrix, DVector, Dyn, Owned};
use rayon::prelude::*;

/// Wide enough to step over the solver's own tolerance.
const STEP: f64 = 0.1;
/// The residual of a trial point that cannot be solved, which sends the optimiser back.
const UNSOLVED: f64 = 1e2;

pub struct Problem<'a> {
    priors: &'a Priors,
    targets: &'a [Target<'a>],
    /// A coordinate for each row of the priors.
    pub free: Vec<f64>,
    /// The places of those that may move.
    pub moving: Vec<usize>,
    /// The side to which derivatives are taken.
    step: f64,
    /// Each target's parameters and residuals at `free`.
    current: Vec<(Parameters, Vec<f64>)>,
}

impl<'a> Problem<'a> {
    pub fn new(
        priors: &'a Priors,
        targets: &'a [Target],
        free: Vec<f64>,
        moving: Vec<usize>,
    ) -> ample::Result<Self> {
        let calibration = priors.calibration(&free);
        let solved = |target: &Target| {
            let parameters = calibration.at(target.real.month);
            Ok((*parameters, target.residuals(parameters)?))
        };
        let current = targets.par_iter().map(solved).collect::<ample::Result<_>>()?;
        Ok(Self { priors, targets, free, moving, step: STEP, current })
    }

    /// Each target at `free`. One whose parameters have not changed is not solved again.
    fn evaluate(&self, free: &[f64]) -> Vec<(Parameters, Vec<f64>)> {
        let calibration = self.priors.calibration(free);
        let solved = |(target, (old, residuals)): (&Target, &(Parameters, Vec<f64>))| {
            let new = calibration.at(target.real.month);
            let fresh = || target.residuals(new).unwrap_or_else(|_| vec![UNSOLVED; residuals.len()]);
            (*new, if new == old { residuals.clone() } else { fresh() })
        };
        self.targets.par_iter().zip(&self.current).map(solved).collect()
    }

    fn stacked(&self, by_target: &[(Parameters, Vec<f64>)], free: &[f64]) -> DVector<f64> {
        let misses = by_target.iter().flat_map(|(_, residuals)| residuals);
        misses.chain(self.moving.iter().map(|place| &free[*place])).copied().collect::<Vec<_>>().into()
    }

    /// Moves to the least sum of squares that the optimiser reaches. Medians are slightly rough functions of the unknowns,
    /// which makes it stop early, so it starts again for as long as that helps, with derivatives from each side in turn.
    pub fn descend(mut self) -> Self {
        loop {
            let squares = |problem: &Self| problem.stacked(&problem.current, &problem.free).norm_squared();
            let before = squares(&self);
            self = crate::fit::optimiser().with_patience(1).with_ftol(3e-3).minimize(self).0;
            eprintln!("  sum of squares {:.1}", squares(&self));
            self.step = -self.step;
            if self.step > 0.0 && squares(&self) > 0.97 * before {
                return self;
            }
        }
    }
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Problem<'_> {
    type ParameterStorage = Owned<f64, Dyn>;
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;

    fn set_params(&mut self, moved: &DVector<f64>) {
        self.moving.iter().zip(moved).for_each(|(place, value)| self.free[*place] = *value);
        self.current = self.evaluate(&self.free);
    }

    fn params(&self) -> DVector<f64> {
        self.moving.iter().map(|place| self.free[*place]).collect::<Vec<_>>().into()
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        Some(self.stacked(&self.current, &self.free))
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        let here = self.residuals()?;
        let column = |place: &usize| {
            let mut free = self.free.clone();
            free[*place] += self.step;
            let there = self.stacked(&self.evaluate(&free), &free);
            there.zip_map(
                &here,
                |there, here| if there == UNSOLVED { 0.0 } else { (there - here) / self.step },
            )
        };
        Some(DMatrix::from_columns(&self.moving.iter().map(column).collect::<Vec<_>>()))
    }
}
