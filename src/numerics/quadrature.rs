//! Gaussian quadrature across a kink.

use gauss_quad::GaussLegendre;
use std::num::NonZeroUsize;
use std::sync::LazyLock;

pub static FINE: LazyLock<GaussLegendre> =
    LazyLock::new(|| GaussLegendre::new(NonZeroUsize::new(12).unwrap()));
pub static ROUGH: LazyLock<GaussLegendre> =
    LazyLock::new(|| GaussLegendre::new(NonZeroUsize::new(6).unwrap()));

/// Calls `visit` with the nodes and weights of `rule` on each panel between `edges`. `kink` splits the one it is in.
pub fn panels(edges: &[f64], rule: &GaussLegendre, kink: f64, mut visit: impl FnMut(f64, f64)) {
    for pair in edges.windows(2) {
        let split = kink.max(pair[0]).min(pair[1]);
        for (from, to) in [(pair[0], split), (split, pair[1])].into_iter().filter(|(from, to)| from < to) {
            let (middle, half) = ((from + to) / 2.0, (to - from) / 2.0);
            for (node, weight) in rule.iter() {
                visit(middle + half * node, half * weight);
            }
        }
    }
}
