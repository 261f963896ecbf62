//! The normal mixture of Kim, Shephard and Chib (1998, table 4), which stands in for the log of a squared normal.

use crate::numerics::random::pick;

/// Each component's weight, mean and variance.
const COMPONENTS: [[f64; 3]; 7] = [
    [0.00730, -10.12999, 5.79596],
    [0.10556, -3.97281, 2.61369],
    [0.00002, -8.56686, 5.17950],
    [0.04395, 2.77786, 0.16735],
    [0.34001, 0.61942, 0.64009],
    [0.24566, 1.79518, 0.34023],
    [0.25750, -1.08819, 1.26261],
];
/// A component whose log density is this far below the highest is not worth an exponential.
const NEGLIGIBLE: f64 = -25.0;
/// The table's means are measured from this.
const MEAN: f64 = -1.2704;

/// The mean and standard deviation of the component that `value` came from, drawn with a `uniform` number.
pub fn component(value: f64, uniform: f64) -> [f64; 2] {
    let (mut chances, mut highest) = ([0.0; COMPONENTS.len()], f64::NEG_INFINITY);
    for (power, [_, mean, variance]) in chances.iter_mut().zip(&COMPONENTS) {
        *power = -(value - MEAN - mean).powi(2) / (2.0 * variance);
        highest = if *power > highest { *power } else { highest };
    }
    // Far in a tail every density would round to zero, so they are taken relative to the highest.
    for (chance, [weight, _, variance]) in chances.iter_mut().zip(&COMPONENTS) {
        let power = *chance - highest;
        *chance = if power < NEGLIGIBLE { 0.0 } else { weight / variance.sqrt() * libm::exp(power) };
    }
    let [_, mean, variance] = COMPONENTS[pick(chances, uniform * chances.iter().sum::<f64>())];
    [mean + MEAN, variance.sqrt()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_mixture_has_the_moments_of_a_log_chi_square() {
        let moment =
            |of: fn([f64; 3]) -> f64| COMPONENTS.into_iter().map(|part| part[0] * of(part)).sum::<f64>();
        assert!((moment(|_| 1.0) - 1.0).abs() < 1e-9 && moment(|[_, mean, _]| mean).abs() < 1e-4);
        let variance = moment(|[_, mean, variance]| mean * mean + variance);
        assert!((variance - std::f64::consts::PI.powi(2) / 2.0).abs() < 1e-3);
    }
}
