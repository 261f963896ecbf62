//! The standard normal distribution.

use super::root::bracketed;
use libm::{erfc, exp};
use std::f64::consts::{PI, SQRT_2};

/// Its density at `z`.
pub fn density(z: f64) -> f64 {
    exp(-0.5 * z * z) / (2.0 * PI).sqrt()
}

/// The chance of a draw below `z`.
pub fn below(z: f64) -> f64 {
    0.5 * erfc(-z / SQRT_2)
}

/// The mean amount by which a draw exceeds `z`, counting zero when it does not.
pub fn excess(z: f64) -> f64 {
    density(z) - z * below(-z)
}

/// The value with `chance` below it, or `None` if that is over eight standard deviations out.
pub fn quantile(chance: f64) -> Option<f64> {
    bracketed(-8.0, 8.0, 1e-13, |z| below(z) - chance).filter(|_| 0.0 < chance && chance < 1.0)
}
