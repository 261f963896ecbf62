//! The logistic distribution with mean zero.

use gauss_quad::GaussLegendre;
use libm::{exp, log1p};
use std::num::NonZeroUsize;
use std::sync::LazyLock;

/// Panel edges for integration, in units of the scale. The mass beyond them is under 1e-15.
const EDGES: [f64; 11] = [-36.0, -20.0, -11.0, -6.0, -2.5, 0.0, 2.5, 6.0, 11.0, 20.0, 36.0];

static RULE: LazyLock<GaussLegendre> = LazyLock::new(|| GaussLegendre::new(NonZeroUsize::new(12).unwrap()));

/// A logistic distribution centred on zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Logistic {
    /// The standard deviation is this times π/√3.
    pub scale: f64,
}

impl Logistic {
    /// The chance of a draw above `x`.
    pub fn chance_above(self, x: f64) -> f64 {
        1.0 / (1.0 + exp(x / self.scale))
    }

    /// The mean of max(draw − `x`, 0).
    pub fn mean_excess_over(self, x: f64) -> f64 {
        (-x).max(0.0) + self.scale * log1p(exp(-x.abs() / self.scale))
    }

    /// Draws and weights that integrate a function which is smooth on either side of `kink`.
    pub fn quadrature(self, kink: f64) -> Vec<(f64, f64)> {
        let mut edges = EDGES.to_vec();
        edges.push((kink / self.scale).clamp(EDGES[0], EDGES[EDGES.len() - 1]));
        edges.sort_by(f64::total_cmp);
        let panel = |pair: &[f64]| {
            let (middle, half) = ((pair[0] + pair[1]) / 2.0, (pair[1] - pair[0]) / 2.0);
            RULE.iter().map(move |(node, weight)| {
                let z = middle + half * node;
                let tail = exp(-z.abs());
                (z * self.scale, half * weight * tail / ((1.0 + tail) * (1.0 + tail)))
            })
        };
        edges.windows(2).flat_map(panel).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quadrature_matches_the_closed_forms_across_a_kink() {
        let draws = Logistic { scale: 0.022 };
        for kink in [-0.3, -0.01, 0.0, 0.029, 2.0] {
            let rule = draws.quadrature(kink);
            let excess: f64 = rule.iter().map(|(draw, weight)| weight * (draw - kink).max(0.0)).sum();
            let above: f64 = rule.iter().filter(|(draw, _)| *draw > kink).map(|(_, weight)| weight).sum();
            assert!((excess - draws.mean_excess_over(kink)).abs() < 1e-13);
            assert!((above - draws.chance_above(kink)).abs() < 1e-13);
        }
    }
}
