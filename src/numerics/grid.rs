//! Grids that crowd around zero, and distributions placed on them.

use super::normal;
use libm::{asinh, sinh};

/// `points` increasing nodes from `low` < 0 to `high` > 0, with `below` of them under a node at zero.
///
/// Spacing is about even within `scale` of zero and grows geometrically beyond it. The nodes move
/// continuously with the arguments.
pub fn crowded_at_zero(low: f64, high: f64, scale: f64, below: usize, points: usize) -> Vec<f64> {
    let node =
        |end: f64, index: usize, of: usize| scale * sinh(asinh(end / scale) * index as f64 / of as f64);
    let above = points - below - 1;
    let negative = (1..=below).rev().map(|index| node(low, index, below));
    negative.chain((0..=above).map(|index| node(high, index, above))).collect()
}

/// A normal distribution as masses on `nodes`, keeping its mean.
///
/// Each draw is split between its two neighbouring nodes, and draws beyond an end go to that end.
/// A standard deviation of zero is a point mass.
pub fn normal_masses(nodes: &[f64], mean: f64, sd: f64) -> Vec<f64> {
    // E[(X - x)+] is the kink of the point mass plus this smooth part. Differencing the two apart
    // keeps both tails accurate.
    let smooth_part = |x: f64| if sd == 0.0 { 0.0 } else { sd * normal::excess((x - mean).abs() / sd) };
    let mut masses = Vec::with_capacity(nodes.len());
    let (mut kink_before, mut smooth_before) = (1.0, 0.0);
    for cell in nodes.windows(2) {
        let width = cell[1] - cell[0];
        let kink = ((mean - cell[0]) / width).clamp(0.0, 1.0);
        let smooth = (smooth_part(cell[0]) - smooth_part(cell[1])) / width;
        masses.push(((kink_before - kink) + (smooth_before - smooth)).max(0.0));
        (kink_before, smooth_before) = (kink, smooth);
    }
    masses.push((kink_before + smooth_before).max(0.0));
    masses
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn grid_spans_its_range_with_a_node_at_zero() {
        let nodes = crowded_at_zero(-30.0, 200.0, 2.0, 7, 21);
        assert_eq!((nodes.len(), nodes[7]), (21, 0.0));
        assert!((nodes[0] + 30.0).abs() < 1e-12 && (nodes[20] - 200.0).abs() < 1e-12);
        assert!(nodes.is_sorted() && nodes[8] < (nodes[20] - nodes[19]) / 20.0);
    }

    #[test]
    fn normal_masses_keep_mass_and_mean() {
        let nodes = crowded_at_zero(-80.0, 120.0, 2.0, 15, 41);
        for sd in [0.0, 0.01, 9.0] {
            let masses = normal_masses(&nodes, 7.3, sd);
            let mean: f64 = nodes.iter().zip(&masses).map(|(x, mass)| x * mass).sum();
            assert!((masses.iter().sum::<f64>() - 1.0).abs() < 1e-13);
            assert!((mean - 7.3).abs() < 1e-11, "sd {sd}: mean {mean}");
        }
    }
}
