//! The trading day solved as Lagos and Navarro's appendix C.1 spells it out: even grids, a golden
//! search for every pair of balances, payments second by second, and iteration on the distributions.
//!
//! It shares no code with the `ample` crate. The tests check the fast solver against it, and the
//! benchmark times the two side by side. Amounts are in $ billions, and rates in basis points from IORB.
//! Values are net of principal, as in the fast solver.

mod bargain;
mod day;

pub use bargain::{Party, Terms, bargain};
pub use day::{Outcome, solve};

/// One type of bank.
#[derive(Clone, Debug)]
pub struct Kind {
    pub count: f64,
    /// Meetings a day.
    pub meetings: f64,
    /// The cost of each dollar borrowed. `None` is a type that never borrows.
    pub cost: Option<f64>,
    /// Its share of the gain when it lends.
    pub power: f64,
    /// What a positive closing balance earns.
    pub floor: f64,
    /// Increasing balances.
    pub grid: Vec<f64>,
    /// The share of banks at each balance at the opening.
    pub opening: Vec<f64>,
    /// Payments a day.
    pub payment_rate: f64,
    /// Each size of payment, with its probability.
    pub payment_sizes: Vec<(f64, f64)>,
}

impl Kind {
    /// One idle bank that bargains evenly, on an even grid of `points` balances from about `low` to `high`
    /// with one at zero. Its opening balance is normal.
    pub fn normal(low: f64, high: f64, points: usize, mean: f64, sd: f64) -> Self {
        let spacing = (high - low) / (points - 1) as f64;
        let first = (low / spacing).round();
        let grid: Vec<_> = (0..points).map(|node| (first + node as f64) * spacing).collect();
        let density: Vec<_> =
            grid.iter().map(|balance| (-0.5 * ((balance - mean) / sd).powi(2)).exp()).collect();
        let total: f64 = density.iter().sum();
        let opening = density.iter().map(|density| density / total).collect();
        Self {
            count: 1.0,
            meetings: 0.0,
            cost: Some(0.0),
            power: 0.5,
            floor: 0.0,
            grid,
            opening,
            payment_rate: 0.0,
            payment_sizes: Vec::new(),
        }
    }

    /// Makes it a GSE, which never borrows.
    pub fn gse(self, floor: f64, power: f64) -> Self {
        Self { cost: None, floor, power, ..self }
    }

    /// Gives it payments of one grid step either way, often enough for a standard deviation of `sd` a
    /// day. They land on nodes, so interpolation adds no variance.
    pub fn with_payments(self, sd: f64) -> Self {
        let step = self.grid[1] - self.grid[0];
        Self { payment_rate: (sd / step).powi(2), payment_sizes: vec![(-step, 0.5), (step, 0.5)], ..self }
    }
}

/// An economy, and how to cut up its day.
#[derive(Clone, Debug)]
pub struct Setup {
    pub kinds: Vec<Kind>,
    /// What a negative closing balance costs.
    pub ceiling: f64,
    /// The paper's ε.
    pub trading_cost: f64,
    pub periods: usize,
    /// The weight on the new distributions in the next guess.
    pub damping: f64,
}

/// The cell of `grid` that holds `balance`, and how far along it the balance lies.
fn locate(grid: &[f64], balance: f64) -> (usize, f64) {
    let cell = grid.partition_point(|node| *node <= balance).clamp(1, grid.len() - 1) - 1;
    (cell, ((balance - grid[cell]) / (grid[cell + 1] - grid[cell])).clamp(0.0, 1.0))
}

fn interpolate(grid: &[f64], values: &[f64], balance: f64) -> f64 {
    let (cell, along) = locate(grid, balance);
    values[cell] + along * (values[cell + 1] - values[cell])
}

/// The paper's operator L, with both of its weights.
fn deposit(grid: &[f64], masses: &mut [f64], balance: f64, mass: f64) {
    let (cell, along) = locate(grid, balance);
    masses[cell] += mass * (1.0 - along);
    masses[cell + 1] += mass * along;
}
