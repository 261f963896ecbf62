//! Newton's method on a whole path at once.
//!
//! Each period has four unknowns, and four equations that link it to the periods on either side. The Jacobian is
//! then block tridiagonal, so a step costs time in proportion to the path's length.

use nalgebra::{Matrix4, Vector4};

/// One period's unknowns, or what is left of its equations. Both should be of order one or less.
pub type Four = [f64; 4];

/// No equation may be left further than this from zero.
pub const TOLERANCE: f64 = 1e-12;
const NUDGE: f64 = 1e-8;
const MOST_ITERATIONS: usize = 25;
const MOST_HALVINGS: i32 = 7;
/// Continuation gives up when its stride is shorter than this share of the shock.
const SHORTEST_STRIDE: f64 = 1.0 / 100.0;
const MOST_STRIDES: usize = 40;

/// The equations of a path.
pub trait Equations {
    /// Everything that follows from one period's unknowns.
    type Period;

    /// Works out period `time`, or gives `None` if the unknowns make no sense. `near` is the same period with
    /// one unknown moved a little, and its costly parts may be reused.
    fn period(&self, time: usize, unknowns: Four, near: Option<&Self::Period>) -> Option<Self::Period>;

    /// What is left of the equations of period `time`. The first has nothing `before`, and the last nothing `after`.
    fn residuals(
        &self,
        time: usize,
        before: Option<&Self::Period>,
        now: &Self::Period,
        after: Option<&Self::Period>,
    ) -> Four;
}

/// A path that meets its equations.
pub struct Solved<Period> {
    /// By period.
    pub unknowns: Vec<Four>,
    /// What follows from them.
    pub periods: Vec<Period>,
    /// Newton steps taken.
    pub iterations: usize,
    /// The largest that is left of any equation.
    pub residual: f64,
}

struct Trial<Period> {
    unknowns: Vec<Four>,
    periods: Vec<Period>,
    residuals: Vec<Vector4<f64>>,
    squares: f64,
}

/// The residuals of period `time`, with `changed` standing in for one of `periods`.
fn residuals_at<E: Equations>(
    equations: &E,
    periods: &[E::Period],
    time: usize,
    changed: Option<(usize, &E::Period)>,
) -> Vector4<f64> {
    let at = |place: usize| changed.filter(|(own, _)| *own == place).map_or(&periods[place], |(_, new)| new);
    let after = (time + 1 < periods.len()).then(|| at(time + 1));
    equations.residuals(time, time.checked_sub(1).map(at), at(time), after).into()
}

fn attempt<E: Equations>(equations: &E, unknowns: Vec<Four>) -> Option<Trial<E::Period>> {
    let periods = unknowns.iter().enumerate().map(|(time, own)| equations.period(time, *own, None));
    let periods: Vec<_> = periods.collect::<Option<_>>()?;
    let residuals: Vec<_> =
        (0..periods.len()).map(|time| residuals_at(equations, &periods, time, None)).collect();
    let squares: f64 = residuals.iter().map(Vector4::norm_squared).sum();
    squares.is_finite().then_some(Trial { unknowns, periods, residuals, squares })
}

/// Each period's derivatives in the unknowns of the period before, its own, and those of the period after.
fn jacobian<E: Equations>(equations: &E, trial: &Trial<E::Period>) -> Option<Vec<[Matrix4<f64>; 3]>> {
    let length = trial.periods.len();
    let mut blocks = vec![[Matrix4::zeros(); 3]; length];
    for (time, which) in (0..length).flat_map(|time| (0..4).map(move |which| (time, which))) {
        let mut unknowns = trial.unknowns[time];
        unknowns[which] += NUDGE;
        let nudged = equations.period(time, unknowns, Some(&trial.periods[time]))?;
        for (row, block) in blocks.iter_mut().enumerate().take(time + 2).skip(time.saturating_sub(1)) {
            let moved = residuals_at(equations, &trial.periods, row, Some((time, &nudged)));
            block[time + 1 - row].set_column(which, &((moved - trial.residuals[row]) / NUDGE));
        }
    }
    Some(blocks)
}

/// What Newton's method takes from the unknowns, by block elimination forward and substitution back.
fn correction(blocks: &[[Matrix4<f64>; 3]], residuals: &[Vector4<f64>]) -> Option<Vec<Vector4<f64>>> {
    let (mut couplings, mut steps) = (Vec::new(), Vec::new());
    let (mut coupling, mut step) = (Matrix4::zeros(), Vector4::zeros());
    for ([before, own, after], residual) in blocks.iter().zip(residuals) {
        let inverse = (own - before * coupling).try_inverse()?;
        (coupling, step) = (inverse * after, inverse * (residual - before * step));
        couplings.push(coupling);
        steps.push(step);
    }
    for time in (1..steps.len()).rev() {
        let later = steps[time];
        steps[time - 1] -= couplings[time - 1] * later;
    }
    Some(steps)
}

/// Solves from `guess`, halving any step that leaves the equations further off than in each of the last few.
/// Letting them worsen for a step lets many periods cross a kink at once.
pub fn newton<E: Equations>(equations: &E, guess: Vec<Four>) -> Option<Solved<E::Period>> {
    let mut trial = attempt(equations, guess)?;
    let mut recent = [4.0 * trial.squares; 4];
    for iterations in 0..=MOST_ITERATIONS {
        let residual = trial.residuals.iter().map(Vector4::amax).fold(0.0, f64::max);
        if residual <= TOLERANCE {
            return Some(Solved { unknowns: trial.unknowns, periods: trial.periods, iterations, residual });
        }
        let steps = correction(&jacobian(equations, &trial)?, &trial.residuals)?;
        recent[iterations % recent.len()] = trial.squares;
        let worst = recent.iter().copied().fold(0.0, f64::max);
        trial = (0..=MOST_HALVINGS).map(|halvings| 0.5_f64.powi(halvings)).find_map(|share| {
            let moved =
                trial.unknowns.iter().zip(&steps).map(|(own, step)| Vector4::from(*own) - share * step);
            attempt(equations, moved.map(Into::into).collect()).filter(|next| next.squares < worst)
        })?;
    }
    None
}

/// Solves the equations that `with_share` gives for a whole shock, from `calm`, which solves those for none of it.
/// Where one stride is too far, it takes shorter ones. If it cannot arrive, it says what share it reached.
pub fn continued<E: Equations>(
    with_share: impl Fn(f64) -> Option<E>,
    calm: Vec<Four>,
) -> Result<Solved<E::Period>, f64> {
    let (mut reached, mut stride, mut guess, mut iterations) = (0.0, 1.0_f64, calm, 0);
    for _ in 0..MOST_STRIDES {
        stride = stride.min(1.0 - reached);
        match with_share(reached + stride).and_then(|equations| newton(&equations, guess.clone())) {
            Some(solved) if reached + stride >= 1.0 => {
                return Ok(Solved { iterations: iterations + solved.iterations, ..solved });
            }
            Some(solved) => {
                (reached, stride, guess) = (reached + stride, 2.0 * stride, solved.unknowns);
                iterations += solved.iterations;
            }
            None if stride < SHORTEST_STRIDE => break,
            None => stride /= 4.0,
        }
    }
    Err(reached)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Growth with log utility and full depreciation, whose saving rate is known. The unknowns are the logs of
    /// capital and consumption, then output and the saving rate.
    struct Growth {
        first_capital: f64,
    }

    const SAVING: f64 = 0.3 * 0.95;

    impl Equations for Growth {
        type Period = Four;

        fn period(&self, _: usize, unknowns: Four, _: Option<&Four>) -> Option<Four> {
            Some(unknowns)
        }

        fn residuals(&self, _: usize, before: Option<&Four>, now: &Four, after: Option<&Four>) -> Four {
            let [capital, consumption, output, saving] = *now;
            let euler = |next: &Four| next[1] - consumption - (SAVING * next[2]).ln() + next[0];
            [
                capital - before.map_or(self.first_capital, |before| (before[2] * before[3]).ln()),
                after.map_or(saving - SAVING, euler),
                output - (0.3 * capital).exp(),
                1.0 - saving - consumption.exp() / output,
            ]
        }
    }

    #[test]
    fn finds_the_known_path_of_a_growth_model_from_far_away() {
        let capital = SAVING.ln() / 0.7;
        let output = (0.3 * capital).exp();
        let calm = vec![[capital, ((1.0 - SAVING) * output).ln(), output, SAVING]; 40];
        let solved = continued(|share| Some(Growth { first_capital: capital - 8.0 * share }), calm).unwrap();
        for (time, [own, .., saving]) in solved.periods.into_iter().enumerate() {
            assert!((saving - SAVING).abs() < 1e-10);
            assert!((own - capital + 8.0 * 0.3_f64.powi(time as i32)).abs() < 1e-10);
        }
    }

    #[test]
    fn says_how_far_it_came_when_the_equations_run_out() {
        let equations = |share| (share < 0.6).then_some(Growth { first_capital: -1.8 });
        let reached = continued(equations, vec![[-1.8, -0.9, 0.6, SAVING]; 5]).err().unwrap();
        assert!((0.58..0.6).contains(&reached), "{reached}");
    }
}
