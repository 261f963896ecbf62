//! The fixed point between values and distributions (C.1, steps 1 to 4).

use super::passes::{Day, at};
use super::{Economy, GSE, Resolution, TYPES, Trades};
use crate::models::Diagnostics;
use crate::{Error, Result};
use ndarray::{Array2, Array3, Zip};

/// The largest residual accepted, as a share of the corridor from floor to ceiling.
const TOLERANCE: f64 = 1e-4;
/// How many times that a draft accepts. It then uses the implied values, which are several times closer.
const DRAFT_LOOSENESS: f64 = 200.0;
const MOST_ITERATIONS: usize = 200;
const LEAST_WEIGHT: f64 = 0.05;

/// A solved day.
#[derive(Clone, Debug)]
pub struct Equilibrium {
    /// What was solved.
    pub economy: Economy,
    /// The day's loans.
    pub trades: Trades,
    /// Each type's grid of balances, in $ billions.
    pub nodes: Array2<f64>,
    /// The share of each type at each node, by period, type and node. The last row is the close.
    pub balances: Array3<f64>,
    /// The value of each node at each period's start and at the close, in bp times $ billions.
    pub values: Array3<f64>,
    /// The residual is how much one more iteration, undamped, would change the value of a reserve to the
    /// average bank of a type, in basis points, for the worst type and time.
    pub diagnostics: Diagnostics,
}

/// Solves a day.
pub fn solve(economy: &Economy, resolution: Resolution) -> Result<Equilibrium> {
    let mut search = Search::new(economy, resolution)?;
    loop {
        if let Some(equilibrium) = search.iterate()? {
            return Ok(equilibrium);
        }
    }
}

/// A solve in progress, for callers that report on it or may abandon it.
///
/// It always starts from the values of a day without trade, so an answer never depends on what was
/// solved before.
pub struct Search {
    day: Day,
    values: Array3<f64>,
    implied_values: Array3<f64>,
    balances: Array3<f64>,
    /// The weight on the implied values in the next guess. Frequent, cheap trade makes plain
    /// iteration cycle, so it follows Aitken's rule.
    weight: f64,
    /// The most that the weight may be. It falls whenever the residual stalls, and recovers while it does not.
    most_weight: f64,
    /// How the last iteration would have changed each slope.
    changes: Vec<f64>,
    tolerance_bp: f64,
    first_residual_bp: f64,
    diagnostics: Diagnostics,
    /// The day's loans when their moments were last checked.
    checked: Option<Trades>,
}

impl Search {
    /// Checks the economy and makes the first guess.
    pub fn new(economy: &Economy, resolution: Resolution) -> Result<Self> {
        economy.check(resolution)?;
        let mut day = Day::new(economy, resolution);
        let mut values = day.path();
        day.value_backward(None, &mut values);
        Ok(Self {
            most_weight: 1.0,
            changes: vec![0.0; values.len()],
            values,
            implied_values: day.path(),
            balances: day.path(),
            day,
            weight: 1.0,
            tolerance_bp: TOLERANCE * (economy.ceiling_bp() - economy.onrrp_bp.min(0.0)).max(1.0),
            first_residual_bp: f64::INFINITY,
            diagnostics: Diagnostics { iterations: 0, residual: f64::INFINITY },
            checked: None,
        })
    }

    /// How far the residual has come towards its tolerance, on a log scale from 0 to under 1.
    pub fn progress(&self) -> f64 {
        let fall = |to: f64| libm::log(self.first_residual_bp / to);
        let share = fall(self.diagnostics.residual) / fall(self.tolerance_bp);
        if share.is_nan() { 0.0 } else { share.clamp(0.0, 0.99) }
    }

    /// Runs both passes once. Returns the equilibrium when they agree.
    pub fn iterate(&mut self) -> Result<Option<Equilibrium>> {
        if self.has_settled() {
            return Ok(Some(self.equilibrium()));
        }
        self.guess_again().map(|()| None)
    }

    /// Runs both passes once, and says whether they agree.
    pub(crate) fn has_settled(&mut self) -> bool {
        self.run_passes();
        self.diagnostics.residual <= self.tolerance_bp || self.moments_are_stable()
    }

    /// Runs both passes once for a draft, which stops at a far looser residual than [`solve`]. Says whether it may.
    pub(crate) fn is_roughly_settled(&mut self) -> bool {
        self.run_passes();
        self.diagnostics.residual <= DRAFT_LOOSENESS * self.tolerance_bp
    }

    /// The day at the values that the last pass implied.
    pub(crate) fn draft(mut self) -> Equilibrium {
        self.values = self.implied_values.clone();
        self.equilibrium()
    }

    /// What one more dollar at the opening is worth to the average bank of a type, in the last pass.
    pub(crate) fn opening_worth_bp(&self, kind: usize) -> f64 {
        let (nodes, points) = (self.day.nodes.row(kind), self.day.nodes.ncols());
        let [values, masses] =
            [at(&self.implied_values, 0), self.day.opening()].map(|row| &row[kind * points..]);
        let worth = |node: usize| {
            let (below, above) = (node.saturating_sub(1), (node + 1).min(points - 1));
            masses[node] * (values[above] - values[below]) / (nodes[above] - nodes[below])
        };
        (0..points).map(worth).sum()
    }

    /// Changes the GSEs' fallback, and adds to each type of bank's opening balances. The grids stay.
    pub(crate) fn amend(&mut self, fallback_bp: f64, added_bn: [f64; GSE]) {
        self.day.amend(fallback_bp, added_bn);
    }

    /// Takes the values of another day with as many periods as the guess, read off at this one's nodes.
    pub(crate) fn start_near(&mut self, near: &Equilibrium) {
        for (kind, nodes) in self.day.nodes.rows().into_iter().enumerate() {
            let old = near.nodes.row(kind);
            for (node, balance) in nodes.iter().enumerate() {
                let cell = (1..old.len() - 1).take_while(|at| old[*at] < *balance).count();
                let along = (balance - old[cell]) / (old[cell + 1] - old[cell]);
                for step in 0..=self.day.steps {
                    let [low, high] = [cell, cell + 1].map(|at| near.values[[step, kind, at]]);
                    self.values[[step, kind, node]] = low + along * (high - low);
                }
            }
        }
    }

    /// Runs both passes from the guess, and sets the residual and the next weight.
    fn run_passes(&mut self) {
        self.day.distribution_forward(&self.values, &mut self.balances);
        self.day.value_backward(Some(&self.balances), &mut self.implied_values);
        let (residual, aitken) = self.compare();
        let has_stalled = residual > (1.0 - 0.25 * self.weight) * self.diagnostics.residual;
        self.most_weight = (self.most_weight * if has_stalled { 0.8 } else { 1.2 }).clamp(LEAST_WEIGHT, 1.0);
        let wanted = if aitken > 0.0 { self.weight * aitken } else { self.most_weight };
        self.weight = wanted.clamp(LEAST_WEIGHT.max(0.1 * self.most_weight), self.most_weight);
        self.diagnostics = Diagnostics { iterations: self.diagnostics.iterations + 1, residual };
        if self.diagnostics.iterations == 1 {
            self.first_residual_bp = residual;
        }
    }

    pub(crate) fn equilibrium(&mut self) -> Equilibrium {
        Equilibrium {
            economy: self.day.economy.clone(),
            trades: self.day.record_trades(0..self.day.steps, &self.values, &self.balances),
            nodes: self.day.nodes.clone(),
            balances: self.balances.clone(),
            values: self.values.clone(),
            diagnostics: self.diagnostics,
        }
    }

    /// Moves the guess towards the implied values, unless the search has gone on too long.
    pub(crate) fn guess_again(&mut self) -> Result<()> {
        if self.diagnostics.iterations >= MOST_ITERATIONS {
            return Err(Error::NotConverged(format!(
                "The trading day did not settle in {MOST_ITERATIONS} iterations: the value of a reserve still moves \
                 by {:.3} bp. Try a finer grid, fewer meetings or a higher borrowing cost.",
                self.diagnostics.residual
            )));
        }
        Zip::from(&mut self.values)
            .and(&self.implied_values)
            .for_each(|value, implied| *value += self.weight * (implied - *value));
        Ok(())
    }

    /// The paper's second criterion. Loans with next to no gain can switch on and off for ever, and hold the
    /// residual just above its tolerance. Within ten times that, it is enough that ten more iterations have
    /// moved neither the rates nor the volume.
    fn moments_are_stable(&mut self) -> bool {
        let Diagnostics { iterations, residual } = self.diagnostics;
        if iterations < 30 || iterations % 10 != 0 {
            return false;
        }
        let now = self.day.record_trades(0..self.day.steps, &self.values, &self.balances);
        let stable = self.checked.as_ref().is_some_and(|before| {
            let moved_bp = |percent| (now.percentile_bp(percent) - before.percentile_bp(percent)).abs();
            [5.0, 10.0, 30.0, 50.0, 70.0, 90.0, 95.0].into_iter().all(|at| moved_bp(at) <= self.tolerance_bp)
                && (now.volume_bn() - before.volume_bn()).abs() <= 1e-3 * now.volume_bn()
        });
        self.checked = Some(now);
        stable && residual <= 10.0 * self.tolerance_bp
    }

    /// Compares the implied values with the guess. It returns the residual, and Aitken's estimate of the weight
    /// that would have cancelled it, as a multiple of the last weight.
    ///
    /// Banks' choices jump when two slopes cross, so at balances that almost nobody holds the values can
    /// flicker for ever. Weighting by where banks are leaves that out.
    fn compare(&mut self) -> (f64, f64) {
        let (nodes, points) =
            (self.day.nodes.as_slice().expect("grids are contiguous"), self.day.nodes.ncols());
        let (mut largest, mut along, mut square) = (0.0_f64, 0.0, 0.0);
        for (row, changes) in self.changes.chunks_exact_mut(points).enumerate() {
            let (step, first) = (row / TYPES, row % TYPES * points);
            let [old, new, masses] =
                [&self.values, &self.implied_values, &self.balances].map(|path| at(path, step));
            let [old, new, masses, nodes] = [old, new, masses, nodes].map(|table| &table[first..][..points]);
            let mut mean = 0.0;
            for node in 1..points {
                let change = ((new[node] - old[node]) - (new[node - 1] - old[node - 1]))
                    / (nodes[node] - nodes[node - 1]);
                let (mass, turn) = ((masses[node] + masses[node - 1]) / 2.0, changes[node] - change);
                mean += mass * change.abs();
                along += mass * changes[node] * turn;
                square += mass * turn * turn;
                changes[node] = change;
            }
            largest = largest.max(mean);
        }
        (largest, along / square)
    }
}
