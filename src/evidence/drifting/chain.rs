//! One Gibbs chain. Its steps are in Del Negro and Primiceri's order: the mixture's components are drawn after
//! every other block, and just before the volatilities.

use super::model::{Model, Walk};
use super::volatility::component;
use crate::numerics::smoother::{Path, Regressions, Triple, inner};
use nalgebra::DMatrix;
use rand::{Rng, SeedableRng};
use rand_distr::StandardNormal;
use rand_pcg::Pcg32;
use serde::{Deserialize, Serialize};

/// This share of a shock's variance in the training sample is added to its square before the log is taken.
const OFFSET: f64 = 0.001;

/// One period's covariance of forecast errors, as in A.5.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Shocks {
    /// α₂₁, α₃₁ and α₃₂.
    pub links: Triple,
    pub log_sd: Triple,
}

impl Shocks {
    /// The rows of A⁻¹Σ. A column is the impact of one standard shock.
    pub fn impact(&self) -> [Triple; 3] {
        let ([a, b, c], [first, second, third]) = (self.links, self.log_sd.map(libm::exp));
        [[first, 0.0, 0.0], [-a * first, second, 0.0], [(a * c - b) * first, -c * second, third]]
    }

    /// The links of the variable after the first `earlier`.
    pub fn links_of(&mut self, earlier: usize) -> &mut [f64] {
        &mut self.links[earlier - 1..][..earlier]
    }
}

/// A chain between sweeps. The coefficients are drawn first in a sweep, so it need not hold them.
#[derive(Clone, Serialize, Deserialize)]
pub struct Chain {
    pub random: Pcg32,
    pub shocks: Vec<Shocks>,
    /// Q.
    pub coefficient_drift: DMatrix<f64>,
    /// The blocks of S.
    pub link_drifts: Vec<DMatrix<f64>>,
    /// W.
    pub volatility_drift: DMatrix<f64>,
}

/// Draws a random walk's path, and then its drift.
fn draw_walk(
    random: &mut Pcg32,
    (prior, drift): (&Walk, &mut DMatrix<f64>),
    equations: usize,
    regressors: &[f64],
    (outcomes, noise): (&[Triple], &[[Triple; 3]]),
) -> Option<Path> {
    let (mean, start) = (&prior.mean, &prior.start);
    let regressions = Regressions { equations, regressors, outcomes, noise, mean, start, drift };
    let path = regressions.draw(&mut || random.sample(StandardNormal))?;
    *drift = prior.drift.after(outcomes.len() - 1, &path.scatter).draw(random)?;
    Some(path)
}

impl Chain {
    /// Chains start with drifts scattered around the prior's, so that their agreement means something.
    pub fn new(model: &Model, seed: u64, number: usize) -> Self {
        let mut random = Pcg32::seed_from_u64(seed << 8 | number as u64);
        let mut scattered = |Walk { drift, .. }: &Walk| {
            &drift.scale * libm::exp(0.5 * random.sample::<f64, _>(StandardNormal)) / drift.degrees as f64
        };
        let (coefficient_drift, volatility_drift) =
            (scattered(&model.coefficients), scattered(&model.log_sd));
        let link_drifts = model.links.iter().map(scattered).collect();
        let mut first = Shocks { links: [0.0; 3], log_sd: [0.0; 3] };
        first.log_sd[..model.order.variables].copy_from_slice(model.log_sd.mean.as_slice());
        for (earlier, prior) in (1..).zip(&model.links) {
            first.links_of(earlier).copy_from_slice(prior.mean.as_slice());
        }
        Self { random, shocks: vec![first], coefficient_drift, link_drifts, volatility_drift }
    }

    /// One sweep over as many periods as `regressors` has. It returns the coefficients that it drew, or
    /// `None` if rounding has made a covariance singular.
    pub fn sweep(&mut self, model: &Model, regressors: &[f64]) -> Option<Path> {
        let (variables, block) = (model.order.variables, model.order.block());
        let outcomes = &model.series[model.specification.training..][..regressors.len() / block];
        self.shocks.resize(outcomes.len(), *self.shocks.last()?);

        let noise: Vec<_> = self.shocks.iter().map(Shocks::impact).collect();
        let walk = (&model.coefficients, &mut self.coefficient_drift);
        let coefficients = draw_walk(&mut self.random, walk, variables, regressors, (outcomes, &noise))?;
        let mut errors = outcomes.to_vec();
        for (period, (errors, regressors)) in
            errors.iter_mut().zip(regressors.chunks_exact(block)).enumerate()
        {
            for (error, equation) in errors.iter_mut().zip(coefficients.at(period).chunks_exact(block)) {
                *error -= inner(equation, regressors);
            }
        }
        let independent = self.draw_links(model, &errors, &noise)?;
        self.draw_volatilities(model, &independent)?;
        Some(coefficients)
    }

    /// Regresses each forecast error on those before it, and returns what is left of each.
    fn draw_links(
        &mut self,
        model: &Model,
        errors: &[Triple],
        impacts: &[[Triple; 3]],
    ) -> Option<Vec<Triple>> {
        let mut independent = errors.to_vec();
        for (own, walk) in (1..).zip(model.links.iter().zip(&mut self.link_drifts)) {
            let regressors: Vec<_> = errors.iter().flat_map(|row| &row[..own]).map(|error| -error).collect();
            let outcomes: Vec<_> = errors.iter().map(|row| [row[own]; 3]).collect();
            let noise: Vec<_> = impacts.iter().map(|impact| [[impact[own][own]; 3]; 3]).collect();
            let path = draw_walk(&mut self.random, walk, 1, &regressors, (&outcomes, &noise))?;
            for (period, shocks) in self.shocks.iter_mut().enumerate() {
                shocks.links_of(own).copy_from_slice(path.at(period));
                independent[period][own] += inner(path.at(period), &errors[period]);
            }
        }
        Some(independent)
    }

    /// The log of a squared shock is twice its log standard deviation, plus noise from the mixture.
    fn draw_volatilities(&mut self, model: &Model, independent: &[Triple]) -> Option<()> {
        let (variables, periods) = (model.order.variables, independent.len());
        let offsets = model.log_sd.mean.map(|log_sd| OFFSET * libm::exp(2.0 * log_sd));
        let (mut outcomes, mut noise) = (vec![[0.0; 3]; periods], vec![[[0.0; 3]; 3]; periods]);
        for (period, shocks) in self.shocks.iter().enumerate() {
            for own in 0..variables {
                let log_square = libm::log(independent[period][own].powi(2) + offsets[own]);
                let [mean, sd] = component(log_square - 2.0 * shocks.log_sd[own], self.random.random());
                (outcomes[period][own], noise[period][own][own]) = (log_square - mean, sd);
            }
        }
        let walk = (&model.log_sd, &mut self.volatility_drift);
        let path = draw_walk(&mut self.random, walk, variables, &vec![2.0; periods], (&outcomes, &noise))?;
        for (period, shocks) in self.shocks.iter_mut().enumerate() {
            shocks.log_sd[..variables].copy_from_slice(path.at(period));
        }
        Some(())
    }
}
