//! Seeded draws. A link names its seed, so these must never change: a test pins them.

use rand::{Rng, SeedableRng};
use rand_pcg::Pcg32;
use std::f64::consts::TAU;

/// A stream of draws.
pub struct Draws(Pcg32);

impl Draws {
    /// The stream for `seed`.
    pub fn new(seed: u64) -> Self {
        Self(Pcg32::seed_from_u64(seed))
    }

    /// Uniform from zero to just under one.
    pub fn uniform(&mut self) -> f64 {
        self.0.random()
    }

    /// Standard normal. It always takes two uniform draws, so later draws do not depend on its value.
    pub fn normal(&mut self) -> f64 {
        (-2.0 * libm::log(1.0 - self.uniform())).sqrt() * libm::cos(TAU * self.uniform())
    }
}

/// The index that a `uniform` draw picks from `chances`, which sum to one.
pub fn pick(chances: impl IntoIterator<Item = f64>, uniform: f64) -> usize {
    let (mut total, mut last_possible) = (0.0, 0);
    for (index, chance) in chances.into_iter().enumerate().filter(|(_, chance)| *chance > 0.0) {
        (total, last_possible) = (total + chance, index);
        if uniform < total {
            break;
        }
    }
    last_possible
}
