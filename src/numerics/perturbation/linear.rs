//! The first order, and Blanchard and Kahn's count of stable roots.
//!
//! With `w[t] = (x[t-1], y[t])`, the linear system is `E w[t+1] = F w[t]`. The Cayley transform `(F - E)⁻¹(F + E)` takes
//! its stable roots to the left of the imaginary axis. The sign function of that matrix then both counts them and spans
//! their subspace. It does the work of an ordered QZ decomposition, which nalgebra lacks.

use super::derivatives::Derivatives;
use super::{Failure, Roots};
use nalgebra::DMatrix;

/// The linear rule, and the matrices that every higher order's equation shares.
///
/// That equation is `A X + B X(h, …, h) = -D`, where `B` is the slope of the residuals in next period's variables, `A` is
/// their slope in this period's when next period's follow the rule, and `h` is the rule of the states.
pub struct Linear {
    /// The slope of each variable in each input.
    pub rule: DMatrix<f64>,
    /// The places of the states.
    pub states: Vec<usize>,
    /// The places of the variables that are expected, which are the columns of `B` that are not zero.
    pub forward: Vec<usize>,
    /// `-A⁻¹`
    pub response: DMatrix<f64>,
    /// `-A⁻¹ B`, for those columns.
    pub feedback: DMatrix<f64>,
}

impl Linear {
    pub fn new(derivatives: &Derivatives) -> Result<Self, Failure> {
        let (count, inputs, states) =
            (derivatives.variables(), derivatives.inputs(), derivatives.states.clone());
        let jacobian = derivatives.jacobian();
        let [by_inputs, mut by_now, by_next] = [(0, inputs), (inputs, count), (inputs + count, count)]
            .map(|(start, width)| jacobian.columns(start, width).into_owned());
        let forward: Vec<_> =
            (0..count).filter(|place| by_next.column(*place).iter().any(|slope| *slope != 0.0)).collect();

        let transform = cayley([&by_inputs, &by_now, &by_next], &states, &forward);
        let sign = transform.and_then(sign).ok_or(Failure::Degenerate)?;
        let stable = ((sign.nrows() as f64 - sign.trace()) / 2.0).round() as usize;
        let roots = Roots { stable, states: states.len() };
        if stable != states.len() {
            return Err(if stable > states.len() {
                Failure::Indeterminate(roots)
            } else {
                Failure::Explosive(roots)
            });
        }
        let expected = stable_subspace(sign, states.len()).ok_or(Failure::Degenerate)?;

        let by_forward = by_next.select_columns(&forward);
        for (state, effect) in states.iter().zip((&by_forward * &expected).column_iter()) {
            by_now.column_mut(*state).axpy(1.0, &effect, 1.0);
        }
        let response = -inverse(by_now).ok_or(Failure::Degenerate)?;
        let rule = &response * by_inputs;
        // Expectations must be what the rule then gives. They are not when the stable roots are the wrong ones.
        let gap = (rule.select_rows(&forward).columns(0, states.len()) - &expected).norm();
        if gap.is_nan() || gap > 1e-7 * (1.0 + expected.norm()) {
            return Err(Failure::Degenerate);
        }
        Ok(Self { rule, states, forward, feedback: &response * by_forward, response })
    }
}

/// The inverse, if it is finite.
pub fn inverse(matrix: DMatrix<f64>) -> Option<DMatrix<f64>> {
    let size = matrix.nrows();
    if size == 0 {
        return Some(matrix);
    }
    matrix.lu().solve(&DMatrix::identity(size, size)).filter(|inverse| inverse.norm().is_finite())
}

/// The transform's block for the states and the expected variables. Its other roots are infinite in the system.
fn cayley(
    [by_inputs, by_now, by_next]: [&DMatrix<f64>; 3],
    states: &[usize],
    forward: &[usize],
) -> Option<DMatrix<f64>> {
    let (lags, count) = (states.len(), by_now.nrows());
    let mut later = DMatrix::identity(lags + count, lags + count);
    later.view_mut((lags, lags), (count, count)).copy_from(by_next);
    let mut earlier = DMatrix::zeros(lags + count, lags + count);
    earlier.view_mut((lags, 0), (count, lags)).copy_from(&-by_inputs.columns(0, lags));
    earlier.view_mut((lags, lags), (count, count)).copy_from(&-by_now);
    for (row, state) in states.iter().enumerate() {
        earlier[(row, lags + state)] = 1.0;
    }
    let kept: Vec<_> = (0..lags).chain(forward.iter().map(|place| lags + place)).collect();
    let ratio = (earlier - &later).lu().solve(&later.select_columns(&kept))?;
    Some(DMatrix::identity(kept.len(), kept.len()) + 2.0 * ratio.select_rows(&kept))
}

/// The matrix with the same eigenvectors, and the sign of each eigenvalue's real part in its place, by Newton's method.
fn sign(mut matrix: DMatrix<f64>) -> Option<DMatrix<f64>> {
    let mut was_close = false;
    // A root within 1e-10 of the unit circle takes more passes than this.
    for _ in 0..40 {
        let next = 0.5 * (inverse(matrix.clone())? + &matrix);
        if was_close {
            return Some(next);
        }
        was_close = (&next - matrix).norm() <= 1e-8 * next.norm();
        matrix = next;
    }
    None
}

/// The expected variables as a function of the states, on the subspace that `sign + I` takes to zero.
fn stable_subspace(sign: DMatrix<f64>, states: usize) -> Option<DMatrix<f64>> {
    let size = sign.nrows();
    if size == states {
        return Some(DMatrix::zeros(0, states));
    }
    let unstable = sign + DMatrix::identity(size, size);
    let (q, r) = unstable.columns(states, size - states).into_owned().qr().unpack();
    r.solve_upper_triangular(&-(q.transpose() * unstable.columns(0, states)))
}
