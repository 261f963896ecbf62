//! Fits 2006's unpublished distributions to the moments of the paper's Table 3.

use ample::models::trading_day::year_2006::{Balances, DATA, DRAIN_BN, FLOOR_PCT, RESOLUTION};
use ample::models::trading_day::{GSE, solve};
use anyhow::Result;
use levenberg_marquardt::LeastSquaresProblem;
use nalgebra::{DMatrix, DVector, Dyn, Owned};
use rayon::prelude::*;

/// The first guess, and how far one unit of the optimiser's moves each mean.
const GUESS: Balances = Balances {
    opening_mean_bn: [3.0, -0.8, -0.01, 1.5],
    opening_sd_bn: [5.0, 1.0, 0.05, 0.5],
    payment_sd_bn: [15.0, 3.0, 0.1, 0.0],
};
const MEAN_STEPS_BN: [f64; GSE] = [4.0, 0.7, 0.02];
/// Three means, the GSEs' balance, and the banks' two standard deviations.
const UNKNOWNS: usize = 10;
const STEP: f64 = 0.1;

fn balances(free: &[f64]) -> Balances {
    let mut balances = GUESS;
    for kind in 0..GSE {
        balances.opening_mean_bn[kind] += MEAN_STEPS_BN[kind] * free[kind];
        balances.opening_sd_bn[kind] *= free[4 + kind].exp();
        balances.payment_sd_bn[kind] *= free[7 + kind].exp();
    }
    balances.opening_mean_bn[GSE] *= free[GSE].exp();
    balances.opening_sd_bn[GSE] *= free[GSE].exp();
    let rounded = |sizes: [f64; 4]| sizes.map(|size| (size * 1e5).round() / 1e5);
    Balances {
        opening_mean_bn: rounded(balances.opening_mean_bn),
        opening_sd_bn: rounded(balances.opening_sd_bn),
        payment_sd_bn: rounded(balances.payment_sd_bn),
    }
}

/// Each miss over the miss that we would shrug at, then a gentle pull towards the guess.
fn residuals(free: &[f64]) -> Option<DVector<f64>> {
    let day = |added_bn| solve(&balances(free).economy(added_bn), RESOLUTION).ok();
    let (usual, drained) = rayon::join(|| day(0.0), || day(-DRAIN_BN));
    let (usual, drained) = (usual?.trades, drained?.trades);
    let mut misses = vec![
        (usual.mean_bp() - 100.0 * (DATA.mean_pct - FLOOR_PCT)) / 0.5,
        ((drained.mean_bp() - usual.mean_bp()) / DRAIN_BN - DATA.liquidity_effect_bp) / 0.2,
    ];
    misses.extend((1..=GSE).map(|kind| (usual.participation()[kind] - DATA.participation[kind]) / 0.02));
    misses.extend((0..GSE).map(|kind| (usual.reallocation()[kind] - DATA.reallocation[kind]) / 0.04));
    Some(misses.into_iter().chain(free.iter().map(|free| 0.5 * free)).collect::<Vec<_>>().into())
}

struct Problem {
    free: DVector<f64>,
    current: Option<DVector<f64>>,
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Problem {
    type ParameterStorage = Owned<f64, Dyn>;
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;

    fn set_params(&mut self, free: &DVector<f64>) {
        // A point that cannot be solved counts as far worse than the last, which sends the optimiser back.
        self.current = residuals(free.as_slice()).or_else(|| Some(self.current.as_ref()?.map(|_| 1e3)));
        self.free.clone_from(free);
    }

    fn params(&self) -> DVector<f64> {
        self.free.clone()
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        self.current.clone()
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        let here = self.current.as_ref()?;
        eprintln!("  sum of squares {:.1}", here.norm_squared());
        let column = |index: usize| {
            [STEP, -STEP].into_iter().find_map(|step| {
                let mut free = self.free.clone();
                free[index] += step;
                Some((residuals(free.as_slice())? - here) / step)
            })
        };
        Some(DMatrix::from_columns(&(0..UNKNOWNS).into_par_iter().map(column).collect::<Option<Vec<_>>>()?))
    }
}

pub fn run() -> Result<()> {
    let start = Problem { free: DVector::zeros(UNKNOWNS), current: residuals(&[0.0; UNKNOWNS]) };
    let (end, outcome) = super::optimiser().minimize(start);
    anyhow::ensure!(outcome.objective_function.is_finite(), "the first guess could not be solved");
    eprintln!("  ended at {:.1}", 2.0 * outcome.objective_function);
    crate::replace(
        "static/fit-2006.json",
        serde_json::to_string_pretty(&balances(end.free.as_slice()))? + "\n",
    )
}
