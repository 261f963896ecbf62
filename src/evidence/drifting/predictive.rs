//! Futures simulated from one draw of the parameters.

use super::chain::{Chain, Shocks};
use super::model::Model;
use nalgebra::{DMatrix, DVector};
use rand::Rng;
use rand_distr::StandardNormal;
use rand_pcg::Pcg32;

/// Roots of the covariances of the parameters' steps.
pub struct Drifts {
    coefficients: DMatrix<f64>,
    links: Vec<DMatrix<f64>>,
    log_sd: DMatrix<f64>,
}

impl Drifts {
    pub fn of(chain: &Chain) -> Option<Self> {
        let root = |covariance: &DMatrix<f64>| Some(covariance.clone().cholesky()?.l());
        Some(Self {
            coefficients: root(&chain.coefficient_drift)?,
            links: chain.link_drifts.iter().map(root).collect::<Option<_>>()?,
            log_sd: root(&chain.volatility_drift)?,
        })
    }

    fn step(&self, coefficients: &mut [f64], shocks: &mut Shocks, random: &mut Pcg32) {
        let mut walk = |values: &mut [f64], root: &DMatrix<f64>| {
            let step = root * DVector::<f64>::from_fn(root.nrows(), |_, _| random.sample(StandardNormal));
            values.iter_mut().zip(&step).for_each(|(value, step)| *value += step);
        };
        walk(coefficients, &self.coefficients);
        (1..).zip(&self.links).for_each(|(earlier, root)| walk(shocks.links_of(earlier), root));
        walk(&mut shocks.log_sd, &self.log_sd);
    }
}

/// Reserves and the spread in each of the `ahead` periods after `origin`, in the data's units. Without
/// `drifts` the parameters stay as they are.
pub fn simulate(
    model: &Model,
    (coefficients, shocks): (&[f64], &Shocks),
    drifts: Option<&Drifts>,
    [origin, ahead]: [usize; 2],
    random: &mut Pcg32,
) -> Vec<[f32; 2]> {
    let history = model.before(origin + 1);
    let mut path = history[history.len() - model.order.lags..].to_vec();
    let (mut coefficients, mut shocks) = (coefficients.to_vec(), *shocks);
    for _ in 0..ahead {
        if let Some(drifts) = drifts {
            drifts.step(&mut coefficients, &mut shocks, random);
        }
        let (mut next, impact) = (model.order.forecast(&coefficients, &path), shocks.impact());
        for shock in 0..model.order.variables {
            let size: f64 = random.sample(StandardNormal);
            next.iter_mut().zip(impact).for_each(|(value, row)| *value += row[shock] * size);
        }
        path.push(next);
    }
    let in_units =
        |row: &[f64; 3]| [0, model.spread()].map(|at| (model.centre[at] + model.unit[at] * row[at]) as f32);
    path[model.order.lags..].iter().map(in_units).collect()
}
