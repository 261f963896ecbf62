//! From one period's parameters to the slope of the demand curve (equation 9 and Internet Appendix D).

use super::chain::Shocks;
use super::model::Model;
use serde::{Deserialize, Serialize};

/// Under [`Identification::BoundedSigns`], the most that reserves rise at once, in points for each basis
/// point of a demand shock.
const MOST_RESPONSE: f64 = 0.01;

/// How a shock to the supply of reserves is told from a shock to demand.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Identification {
    /// It is the forecast error in reserves.
    Timing,
    /// It moves reserves and the spread apart up to the horizon, while a demand shock moves them together.
    Signs,
    /// The same, and reserves barely respond to a demand shock within its period.
    BoundedSigns,
}

/// The responses of reserves and of the spread to a supply shock at the horizon, in the data's units. `None`
/// if no rotation of the shocks has the required signs.
pub fn responses(
    model: &Model,
    (coefficients, shocks): (&[f64], &Shocks),
    identification: Identification,
    uniform: impl FnOnce() -> f64,
) -> Option<[f64; 2]> {
    let (impact, horizon) = (shocks.impact(), model.specification.horizon);
    let to_shock = |shock: usize| {
        let path = model.order.responses(coefficients, impact.map(|row| row[shock]), horizon);
        path.into_iter().map(|row| [0, model.spread()].map(|variable| row[variable] * model.unit[variable]))
    };
    if identification == Identification::Timing {
        return to_shock(0).next_back();
    }
    let paths: Vec<_> = to_shock(0).zip(to_shock(1)).collect();
    let [low, high] = admitted_angles(&paths, identification == Identification::BoundedSigns)?;
    let (tangent, (first, second)) = (libm::tan(low + uniform() * (high - low)), paths[horizon]);
    Some([0, 1].map(|variable| first[variable] - tangent * second[variable]))
}

/// With two variables a rotation is one angle. If its tangent is t, supply is the first Cholesky shock less t
/// times the second, and demand is t times the first plus the second. Every restriction is linear in t, so the
/// admitted angles are an interval, which the paper searches for with random rotations.
fn admitted_angles(paths: &[([f64; 2], [f64; 2])], is_bounded: bool) -> Option<[f64; 2]> {
    let mut tangents = [0.0, f64::INFINITY];
    // Requires that level + slope × t is not negative.
    let mut require = |level: f64, slope: f64| match slope {
        _ if slope > 0.0 => tangents[0] = f64::max(tangents[0], -level / slope),
        _ if slope < 0.0 => tangents[1] = f64::min(tangents[1], -level / slope),
        _ if level < 0.0 => tangents[1] = -1.0,
        _ => {}
    };
    for (first, second) in paths {
        require(first[0], -second[0]);
        require(-first[1], second[1]);
        require(second[0], first[0]);
        require(second[1], first[1]);
    }
    if is_bounded {
        let (first, second) = paths[0];
        require(MOST_RESPONSE * second[1] - second[0], MOST_RESPONSE * first[1] - first[0]);
    }
    (tangents[0] < tangents[1]).then(|| tangents.map(libm::atan))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_interval_holds_just_the_rotations_that_a_search_admits() {
        let paths = [([0.2, -0.1], [0.0, 1.0]), ([0.18, 0.005], [0.01, 0.5]), ([0.15, -0.2], [0.03, 0.4])];
        for is_bounded in [false, true] {
            let [low, high] = admitted_angles(&paths, is_bounded).unwrap();
            for angle in (0..6283).map(|step| f64::from(step) / 1000.0 + 1e-4) {
                let (sin, cos) = angle.sin_cos();
                let mix = |at: usize, a: f64, b: f64| [0, 1].map(|y| a * paths[at].0[y] + b * paths[at].1[y]);
                let has_signs = (0..3).all(|at| {
                    let (supply, demand) = (mix(at, cos, -sin), mix(at, sin, cos));
                    supply[0] >= 0.0 && supply[1] <= 0.0 && demand[0] >= 0.0 && demand[1] >= 0.0
                });
                let is_small = !is_bounded || mix(0, sin, cos)[0] <= MOST_RESPONSE * mix(0, sin, cos)[1];
                assert_eq!(has_signs && is_small, low < angle && angle < high, "{angle}");
            }
        }
    }
}
