//! How well Markov chains have mixed: the split R-hat and bulk effective sample size of Vehtari, Gelman, Simpson,
//! Carpenter and Bürkner (2021). Both use the normal scores of ranks, so they suit a ratio with fat tails.

use super::normal;
use super::statistics::{mean, variance};
use serde::{Deserialize, Serialize};

/// The diagnostics of one quantity.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mixing {
    /// It is near one when the halves of all chains agree.
    pub r_hat: f64,
    /// How many independent draws the chains are worth.
    pub effective_size: f64,
}

impl Mixing {
    /// The worse of each diagnostic.
    pub fn worst(self, other: Self) -> Self {
        Self {
            r_hat: self.r_hat.max(other.r_hat),
            effective_size: self.effective_size.min(other.effective_size),
        }
    }
}

/// Diagnoses many quantities. It keeps the normal scores, which depend only on the number of draws.
#[derive(Default)]
pub struct Diagnoser(Vec<f64>);

impl Diagnoser {
    /// The diagnostics of `chains`, cut to the shortest. `None` if that has under eight draws.
    pub fn diagnose(&mut self, chains: &[Vec<f64>]) -> Option<Mixing> {
        let half = chains.iter().map(Vec::len).min().filter(|shortest| *shortest >= 8)? / 2;
        let scores = self.scores(chains.iter().flat_map(|chain| &chain[..2 * half]).copied().collect());
        let halves: Vec<_> = scores.chunks(half).map(|half| (mean(half.iter().copied()), half)).collect();
        let autocovariance = |lag: usize| {
            mean(halves.iter().map(|(mean, half)| {
                half.iter().zip(&half[lag..]).map(|(x, y)| (x - mean) * (y - mean)).sum::<f64>()
                    / half.len() as f64
            }))
        };
        let within = autocovariance(0) * half as f64 / (half - 1) as f64;
        let total = autocovariance(0) + variance(halves.iter().map(|(mean, _)| *mean));
        let correlation = |lag| if lag == 0 { 1.0 } else { 1.0 - (within - autocovariance(lag)) / total };
        // Geyer's rule: sum pairs of lags while they are positive, and let none exceed the one before.
        let pairs = (0..half / 2).map(|pair| correlation(2 * pair) + correlation(2 * pair + 1));
        let falling = pairs.take_while(|pair| *pair > 0.0).scan(f64::INFINITY, |least, pair| {
            *least = pair.min(*least);
            Some(*least)
        });
        let time = (2.0 * falling.sum::<f64>() - 1.0).max(1.0);
        Some(Mixing { r_hat: (total / within).sqrt(), effective_size: scores.len() as f64 / time })
    }

    fn scores(&mut self, mut draws: Vec<f64>) -> Vec<f64> {
        let count = draws.len();
        if self.0.len() != count {
            let score =
                |rank: usize| normal::quantile((rank as f64 + 0.625) / (count as f64 + 0.25)).unwrap_or(0.0);
            self.0 = (0..count).map(score).collect();
        }
        let mut order: Vec<_> = draws.iter().copied().zip(0..).collect();
        order.sort_unstable_by(|a: &(f64, usize), b| a.0.total_cmp(&b.0));
        order.iter().zip(&self.0).for_each(|((_, place), score)| draws[*place] = *score);
        draws
    }
}
