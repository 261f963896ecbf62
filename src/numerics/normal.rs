//! The standard normal distribution.

use super::quadrature::{ROUGH, panels};
use super::root::bracketed;
use gauss_quad::GaussHermite;
use libm::{erfc, exp};
use std::f64::consts::{PI, SQRT_2};
use std::num::NonZeroUsize;
use std::sync::LazyLock;

static HERMITE: LazyLock<Vec<(f64, f64)>> = LazyLock::new(|| {
    let rule = GaussHermite::new(NonZeroUsize::new(6).unwrap());
    rule.iter().map(|(node, weight)| (node * SQRT_2, weight / PI.sqrt())).collect()
});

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

/// Six draws and weights, which are exact for a polynomial of degree eleven.
pub fn hermite() -> &'static [(f64, f64)] {
    &HERMITE
}

/// Calls `visit` with draws and weights that integrate, to about five digits, a function which is smooth on either
/// side of `kink`.
pub fn visit_roughly(kink: f64, mut visit: impl FnMut(f64, f64)) {
    panels(&[-6.5, -2.7, 0.0, 2.7, 6.5], &ROUGH, kink, |draw, weight| visit(draw, weight * density(draw)));
}
