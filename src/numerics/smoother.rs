//! The simulation smoother of Durbin and Koopman (2002), for regressions whose coefficients are random walks.
//!
//! ```text
//! outcome[t][i] = regressors[t] · coefficients[t][block i] + noise[t][i]
//! coefficients[t + 1] = coefficients[t] + step,   step ~ N(0, drift),   coefficients[0] ~ N(mean, start)
//! ```
//!
//! A period's outcomes are taken one at a time, so a period costs O(k²) for k coefficients. Only the gains are
//! kept for the backward pass, and never a covariance.

use super::panels::{Lane, Panels, add_scaled, dot, flat, flat_mut, lanes_for, splat};
use nalgebra::{DMatrix, DVector};

/// A number for each equation. There are at most three, and entries past the last are ignored.
pub type Triple = [f64; 3];

/// Equations that share their regressors.
pub struct Regressions<'a> {
    /// How many equations there are, from one to three.
    pub equations: usize,
    /// Each period's regressors, one period after another.
    pub regressors: &'a [f64],
    /// Each period's outcomes.
    pub outcomes: &'a [Triple],
    /// The rows of a lower-triangular root of each period's noise covariance.
    pub noise: &'a [[Triple; 3]],
    /// The mean of the first period's coefficients, one equation after another.
    pub mean: &'a DVector<f64>,
    /// Their covariance.
    pub start: &'a DMatrix<f64>,
    /// The covariance of each step.
    pub drift: &'a DMatrix<f64>,
}

/// The coefficients in every period.
pub struct Path {
    size: usize,
    lanes: Vec<Lane>,
    /// The sum of each step's outer product with itself.
    pub scatter: DMatrix<f64>,
}

impl Path {
    /// The coefficients in `period`.
    pub fn at(&self, period: usize) -> &[f64] {
        &flat(&self.lanes[period * lanes_for(self.size)..])[..self.size]
    }
}

/// What the backward pass needs of a period, besides its gains.
#[derive(Clone, Copy, Default)]
struct Surprise {
    /// A lower-triangular root of the forecast errors' covariance.
    root: [Triple; 3],
    /// The forecast errors, made independent and standard.
    errors: Triple,
}

/// The inner product, over the length of the shorter.
pub(crate) fn inner(one: &[f64], other: &[f64]) -> f64 {
    one.iter().zip(other).map(|(x, y)| x * y).sum()
}

impl Regressions<'_> {
    /// A path drawn from the posterior, given a source of standard `normal` draws. With zeros it is the
    /// posterior mean. `None` if a covariance is not positive definite.
    pub fn draw(&self, normal: &mut impl FnMut() -> f64) -> Option<Path> {
        let (size, lanes) = (self.mean.len(), lanes_for(self.mean.len()));
        let mut steps = self.simulate_steps(normal)?;
        let (gains, surprises) = self.filter(&steps, normal)?;
        self.correct(&gains, &surprises, &mut steps);

        let mut scatter = Panels::lower(&DMatrix::zeros(size, size));
        let none = vec![Lane::ZERO; lanes];
        for four in steps[lanes..].chunks(4 * lanes) {
            scatter
                .add_squares([0, 1, 2, 3].map(|at| four.get(at * lanes..(at + 1) * lanes).unwrap_or(&none)));
        }
        for at in lanes..steps.len() {
            let before = steps[at - lanes];
            steps[at] += before;
        }
        Some(Path { size, lanes: steps, scatter: scatter.symmetric() })
    }

    fn regressors_at(&self, period: usize) -> &[f64] {
        let block = self.mean.len() / self.equations;
        &self.regressors[period * block..][..block]
    }

    /// A path from the prior: its first coefficients, then each step.
    fn simulate_steps(&self, normal: &mut impl FnMut() -> f64) -> Option<Vec<Lane>> {
        let (size, lanes) = (self.mean.len(), lanes_for(self.mean.len()));
        let root = |covariance: &DMatrix<f64>| Some(Panels::lower(&covariance.clone().cholesky()?.l()));
        let (start, drift) = (root(self.start)?, root(self.drift)?);
        let (mut steps, mut shocks) = (vec![Lane::ZERO; self.outcomes.len() * lanes], vec![0.0; size]);
        flat_mut(&mut steps)[..size].copy_from_slice(self.mean.as_slice());
        for (period, step) in steps.chunks_exact_mut(lanes).enumerate() {
            shocks.fill_with(&mut *normal);
            if period == 0 { &start } else { &drift }.add_product(&shocks, step);
        }
        Some(steps)
    }

    /// Filters the real outcomes less those that the simulated path would give.
    fn filter(&self, steps: &[Lane], normal: &mut impl FnMut() -> f64) -> Option<(Vec<Lane>, Vec<Surprise>)> {
        let (count, lanes) = (self.equations, lanes_for(self.mean.len()));
        let advance = [Panels::advance::<1>, Panels::advance::<2>, Panels::advance::<3>][count - 1];
        let (mut covariance, drift) = (Panels::full(&(self.start - self.drift)), Panels::full(self.drift));
        // The period before the first has no gains.
        let mut gains = vec![Lane::ZERO; (self.outcomes.len() + 1) * count * lanes];
        let mut surprises = vec![Surprise::default(); self.outcomes.len()];
        // The simulated coefficients plus the filter's estimate of their error.
        let mut state = vec![Lane::ZERO; lanes];
        for (period, Surprise { root, errors }) in surprises.iter_mut().enumerate() {
            let (regressors, noise) = (self.regressors_at(period), &self.noise[period]);
            let (before, now) = gains[period * count * lanes..].split_at_mut(count * lanes);
            advance(&mut covariance, &drift, before, regressors, now);
            add_scaled(&mut state, 1.0, &steps[period * lanes..]);
            let mut shocks = [0.0; 3];
            for own in 0..count {
                let (earlier, rest) = now.split_at_mut(own * lanes);
                let gain = &mut rest[..lanes];
                let fitted = |coefficients: &[Lane], equation: usize| {
                    inner(&flat(coefficients)[equation * regressors.len()..], regressors)
                };
                for other in 0..=own {
                    let shared = fitted(gain, other) + inner(&noise[own][..=other], &noise[other]);
                    let left = shared - inner(&root[own][..other], &root[other]);
                    root[own][other] = if other < own { left / root[other][other] } else { left.sqrt() };
                }
                if !root[own][own].is_normal() {
                    return None;
                }
                for (other, earlier) in earlier.chunks_exact(lanes).enumerate() {
                    add_scaled(gain, -root[own][other], earlier);
                }
                let shrink = splat(1.0 / root[own][own]);
                gain.iter_mut().for_each(|lane| *lane *= shrink);
                shocks[own] = normal();
                let error =
                    self.outcomes[period][own] - fitted(&state, own) - inner(&noise[own][..=own], &shocks);
                errors[own] = (error - inner(&root[own][..own], errors)) / root[own][own];
            }
            for (gain, error) in now.chunks_exact(lanes).zip(&errors[..count]) {
                add_scaled(&mut state, *error, gain);
            }
        }
        Some((gains, surprises))
    }

    /// The backward pass, which adds each step's smoothed error to it.
    fn correct(&self, gains: &[Lane], surprises: &[Surprise], steps: &mut [Lane]) {
        let (count, lanes) = (self.equations, lanes_for(self.mean.len()));
        let (start, drift) = (Panels::full(self.start), Panels::full(self.drift));
        let mut score = vec![Lane::ZERO; lanes];
        for (period, Surprise { root, errors }) in surprises.iter().enumerate().rev() {
            let (regressors, mut weights) = (self.regressors_at(period), [0.0; 3]);
            for own in (0..count).rev() {
                let gain = &gains[((period + 1) * count + own) * lanes..][..lanes];
                let later: f64 = (own + 1..count).map(|other| root[other][own] * weights[other]).sum();
                weights[own] = (errors[own] - dot(gain, &score) - later) / root[own][own];
            }
            for (block, weight) in
                flat_mut(&mut score).chunks_exact_mut(regressors.len()).zip(&weights[..count])
            {
                block.iter_mut().zip(regressors).for_each(|(entry, regressor)| *entry += weight * regressor);
            }
            let step = &mut steps[period * lanes..][..lanes];
            if period == 0 { &start } else { &drift }.add_product(flat(&score), step);
        }
    }
}
