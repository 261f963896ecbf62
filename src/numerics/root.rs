//! Roots of a function of one variable.

use roots::{SimpleConvergency, find_root_brent};

/// The zero of `function` between `low` and `high`, by Brent's method, to within `tolerance` in
/// either the argument or the value. `None` if the ends have the same sign.
pub fn bracketed(low: f64, high: f64, tolerance: f64, function: impl FnMut(f64) -> f64) -> Option<f64> {
    find_root_brent(low, high, function, &mut SimpleConvergency { eps: tolerance, max_iter: 300 }).ok()
}
