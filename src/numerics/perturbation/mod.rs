//! Perturbation: the Taylor series, to order 1, 2 or 3, of the stable solution of a system with expectations.
//!
//! The system is `E f(x[t-1], u[t], y[t], y[t+1]) = 0`. The states `x` are some of the variables `y`, and the shocks
//! `u` are independent standard normal draws. The solution is a rule `y[t] = g(x[t-1], u[t], s)`, where `s` scales all
//! future shocks. It is expanded around the steady state at `s = 0`, and used at `s = 1`.
//!
//! ```
//! use ample::numerics::jet::Jet;
//! use ample::numerics::perturbation::{Arguments, Order, System, solve};
//!
//! /// A price is half of what it is expected to be next, plus a square.
//! struct Price;
//!
//! impl System for Price {
//!     fn steady_state(&self) -> Vec<f64> {
//!         vec![0.0, 0.0]
//!     }
//!     fn states(&self) -> Vec<usize> {
//!         vec![0]
//!     }
//!     fn shocks(&self) -> usize {
//!         1
//!     }
//!     fn residuals(&self, Arguments { last, shocks, now, next }: Arguments) -> Vec<Jet> {
//!         vec![now[0] - 0.9 * last[0] - shocks[0], now[1] - 0.5 * next[1] - now[0] * now[0]]
//!     }
//! }
//!
//! // Only from the second order on does risk raise the price.
//! assert_eq!(solve(&Price, Order::First).unwrap().rest()[1], 0.0);
//! assert!((solve(&Price, Order::Second).unwrap().rest()[1] - 1.0 / 0.595).abs() < 1e-12);
//! ```

mod derivatives;
mod higher;
mod linear;
mod pruning;
mod rules;
mod sylvester;
mod terms;

pub use rules::Rules;

use super::jet::Jet;
use derivatives::Derivatives;
use linear::Linear;

/// What the equations are functions of.
#[derive(Clone, Copy)]
pub struct Arguments<'a> {
    /// Last period's states, in the order of [`System::states`].
    pub last: &'a [Jet],
    /// This period's shocks.
    pub shocks: &'a [Jet],
    /// Every variable in this period.
    pub now: &'a [Jet],
    /// Every variable in the next.
    pub next: &'a [Jet],
}

/// Equations whose expectations are zero.
pub trait System {
    /// The values at which the variables rest when there are no shocks, and none are expected.
    fn steady_state(&self) -> Vec<f64>;

    /// The places of the variables whose last values matter.
    fn states(&self) -> Vec<usize>;

    /// The number of shocks.
    fn shocks(&self) -> usize;

    /// One residual for each variable.
    fn residuals(&self, arguments: Arguments) -> Vec<Jet>;
}

/// The highest power in the series.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Order {
    /// Straight lines, on which risk has no effect.
    First = 1,
    /// Curves, which risk shifts by a constant.
    Second,
    /// Curves whose shift by risk depends on the states.
    Third,
}

/// The two numbers that Blanchard and Kahn's condition compares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Roots {
    /// The linear system's roots inside the unit circle.
    pub stable: usize,
    /// Its states. One stable solution takes as many stable roots.
    pub states: usize,
}

/// Why a system has no series.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Failure {
    /// The equations and variables differ in number, or a state is not a variable.
    #[error("A system needs one equation for each variable, and its states must be among the variables.")]
    Shape,
    /// The point of expansion is not a steady state.
    #[error("Equation {equation}, counting from zero, misses by {residual} at the steady state.")]
    NotSteady {
        /// The first equation that fails.
        equation: usize,
        /// Its residual.
        residual: f64,
    },
    /// Too many stable roots.
    #[error("Many solutions are stable: {} roots are, for {} states.", .0.stable, .0.states)]
    Indeterminate(Roots),
    /// Too few.
    #[error("No solution is stable: only {} roots are, for {} states.", .0.stable, .0.states)]
    Explosive(Roots),
    /// A root is on the unit circle, or the equations do not fix every variable.
    #[error("A root is on the unit circle, or the equations do not fix every variable.")]
    Degenerate,
}

/// Each equation's residual at the steady state.
pub fn steady_residuals(system: &dyn System) -> Result<Vec<f64>, Failure> {
    Ok(Derivatives::new(system)?.residuals())
}

/// The stable rules of `system`, to `order`.
pub fn solve(system: &dyn System, order: Order) -> Result<Rules, Failure> {
    let derivatives = Derivatives::new(system)?;
    let residuals = derivatives.residuals();
    if let Some(equation) = residuals.iter().position(|gap| gap.is_nan() || gap.abs() > 1e-9) {
        return Err(Failure::NotSteady { equation, residual: residuals[equation] });
    }
    let linear = Linear::new(&derivatives)?;
    higher::expand(&derivatives, &linear, order).ok_or(Failure::Degenerate)
}
