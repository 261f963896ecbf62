//! A driftless diffusion as a Markov chain on an uneven grid.

use ndarray::Array2;

/// Probabilities this small are dropped: their products would be slow subnormal numbers.
const NEGLIGIBLE: f64 = 1e-30;

/// The chance of moving from node `row` to node `column` while `variance` accumulates.
///
/// The chain hops between neighbours at the rates that match the diffusion's mean and variance, so
/// a coarse grid adds no variance of its own. The two ends absorb. That keeps the mean exactly, and
/// takes concave functions to concave functions.
pub fn transition_matrix(nodes: &[f64], variance: f64) -> Array2<f64> {
    let size = nodes.len();
    let mut hops = Array2::<f64>::zeros((size, size));
    let mut fastest = 0.0_f64;
    for node in 1..size - 1 {
        let (down, up) = (nodes[node] - nodes[node - 1], nodes[node + 1] - nodes[node]);
        let rate = variance / (down * up);
        hops[[node, node - 1]] = rate * up / (down + up);
        hops[[node, node + 1]] = rate * down / (down + up);
        hops[[node, node]] = -rate;
        fastest = fastest.max(rate);
    }
    // The matrix exponential, by squaring a second-order step too short for any entry to be negative.
    let squarings = libm::log2(4.0 * fastest).ceil().max(0.0) as i32;
    hops /= 2.0_f64.powi(squarings);
    let mut matrix = Array2::eye(size) + &hops + hops.dot(&hops) / 2.0;
    for _ in 0..squarings {
        matrix = matrix.dot(&matrix);
        matrix.mapv_inplace(flush);
    }
    matrix
}

/// Rounds a negligible probability to zero.
pub fn flush(probability: f64) -> f64 {
    if probability < NEGLIGIBLE { 0.0 } else { probability }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::grid::crowded_at_zero;
    use ndarray::Array1;

    #[test]
    fn chain_has_the_mean_and_variance_of_the_diffusion() {
        let nodes = crowded_at_zero(-100.0, 100.0, 0.5, 20, 41);
        let matrix = transition_matrix(&nodes, 4.0);
        for start in [17, 20, 26] {
            let moves = Array1::from(nodes.clone()) - nodes[start];
            let row = matrix.row(start);
            assert!(row.iter().all(|&chance| chance >= 0.0));
            assert!((row.sum() - 1.0).abs() < 1e-12);
            assert!(row.dot(&moves).abs() < 1e-11);
            assert!((row.dot(&(&moves * &moves)) - 4.0).abs() < 1e-8);
        }
    }
}
