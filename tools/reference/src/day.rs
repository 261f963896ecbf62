//! Steps 1 to 4 of C.1, and the moments of C.2.

use crate::{Kind, Party, Setup, bargain, deposit, interpolate};

/// From 9:00 to 18:30.
const SECONDS: usize = 34_200;
/// The paper's first criterion.
const TOLERANCE: f64 = 1e-4;
const MOST_ITERATIONS: usize = 200;

/// Something for each type and node.
type ByKind = Vec<Vec<f64>>;

/// A loan that one pair of types and nodes would make.
struct Trade {
    lender: (u8, u16),
    borrower: (u8, u16),
    size: f64,
    rate: f64,
}

/// The day's loans.
pub struct Outcome {
    /// Each rate with its volume, from the lowest rate up.
    loans: Vec<(f64, f64)>,
    pub lent: Vec<f64>,
    pub borrowed: Vec<f64>,
    pub iterations: usize,
}

impl Outcome {
    pub fn volume(&self) -> f64 {
        self.lent.iter().sum()
    }

    pub fn mean(&self) -> f64 {
        self.loans.iter().map(|(rate, volume)| rate * volume).sum::<f64>() / self.volume()
    }

    pub fn percentile(&self, percent: f64) -> f64 {
        let mut left = self.volume() * percent / 100.0;
        let reached = self.loans.iter().find(|(_, volume)| {
            left -= volume;
            left <= 0.0
        });
        reached.map_or(f64::NAN, |(rate, _)| *rate)
    }
}

/// Solves the day, or gives `None` if the distributions do not settle.
pub fn solve(setup: &Setup) -> Option<Outcome> {
    let opening: ByKind = setup.kinds.iter().map(|kind| kind.opening.clone()).collect();
    let mut guess = vec![opening; setup.periods];
    for iteration in 1..=MOST_ITERATIONS {
        let trades = setup.backward(&guess);
        let implied = setup.forward(&trades);
        let mut error = 0.0_f64;
        for (old, new) in guess.iter_mut().flatten().flatten().zip(implied.iter().flatten().flatten()) {
            error = error.max((new - *old).abs());
            *old += setup.damping * (new - *old);
        }
        if error < TOLERANCE {
            return Some(setup.moments(&trades, &implied, iteration));
        }
    }
    None
}

impl Setup {
    /// The chance in one period that a bank of type `own` meets one of type `other`.
    fn meeting_chance(&self, own: usize, other: usize) -> f64 {
        let activity = |kind: &Kind| kind.count * kind.meetings;
        let share = activity(&self.kinds[other]) / self.kinds.iter().map(activity).sum::<f64>();
        self.kinds[own].meetings / self.periods as f64 * share
    }

    /// The seconds in a period, and the chance of a payment in each.
    fn seconds(&self, kind: &Kind) -> (usize, f64) {
        let seconds = SECONDS / self.periods;
        (seconds, kind.payment_rate / (seconds * self.periods) as f64)
    }

    /// Step 2: each period's loans, given the distributions at its meetings.
    fn backward(&self, masses: &[ByKind]) -> Vec<Vec<Trade>> {
        let payoff = |kind: &Kind| {
            kind.grid.iter().map(|&a| a * if a < 0.0 { self.ceiling } else { kind.floor }).collect()
        };
        let mut values: ByKind = self.kinds.iter().map(payoff).collect();
        let mut trades = Vec::new();
        for masses in masses.iter().rev() {
            let (with_gains, made) = self.meet(&values, masses);
            trades.push(made);
            values = self
                .kinds
                .iter()
                .zip(with_gains)
                .map(|(kind, values)| self.value_payments(kind, values))
                .collect();
        }
        trades.reverse();
        trades
    }

    /// Equations 35 and 36.
    fn meet(&self, values: &ByKind, masses: &ByKind) -> (ByKind, Vec<Trade>) {
        let (mut with_gains, mut trades) = (values.clone(), Vec::new());
        let states = || {
            self.kinds
                .iter()
                .enumerate()
                .flat_map(|(i, kind)| (0..kind.grid.len()).map(move |node| (i, node)))
        };
        let party = |kind: usize, node| Party { grid: &self.kinds[kind].grid, values: &values[kind], node };
        let kinds = 0..self.kinds.len();
        let chances: ByKind =
            kinds.clone().map(|i| kinds.clone().map(|j| self.meeting_chance(i, j)).collect()).collect();
        for (i, k) in states() {
            for (j, l) in states() {
                let Some(cost) = self.kinds[j].cost else { continue };
                let Some(terms) =
                    bargain(party(i, k), party(j, l), cost, self.trading_cost, self.kinds[i].power)
                else {
                    continue;
                };
                with_gains[i][k] += chances[i][j] * masses[j][l] * terms.lender_gain;
                with_gains[j][l] += chances[j][i] * masses[i][k] * terms.borrower_gain;
                let (lender, borrower) = ((i as u8, k as u16), (j as u8, l as u16));
                trades.push(Trade { lender, borrower, size: terms.size, rate: terms.rate });
            }
        }
        (with_gains, trades)
    }

    /// Equation 37, with the next second's value in its bracket. The two ends of the grid stay as they
    /// are, since the value is linear there.
    fn value_payments(&self, kind: &Kind, mut values: Vec<f64>) -> Vec<f64> {
        let (seconds, chance) = self.seconds(kind);
        for _ in 0..seconds {
            let next = values.clone();
            for node in 1..kind.grid.len() - 1 {
                for (size, probability) in &kind.payment_sizes {
                    let after = interpolate(&kind.grid, &next, kind.grid[node] - size);
                    values[node] += chance * probability * (after - next[node]);
                }
            }
        }
        values
    }

    /// Equation 38.
    fn make_payments(&self, kind: &Kind, mut masses: Vec<f64>) -> Vec<f64> {
        let (seconds, chance) = self.seconds(kind);
        for _ in 0..seconds {
            let before = masses.clone();
            for node in 1..kind.grid.len() - 1 {
                for (size, probability) in &kind.payment_sizes {
                    let paying = chance * probability * before[node];
                    masses[node] -= paying;
                    deposit(&kind.grid, &mut masses, kind.grid[node] - size, paying);
                }
            }
        }
        masses
    }

    /// Step 3: the distributions at each period's meetings, given its loans.
    fn forward(&self, trades: &[Vec<Trade>]) -> Vec<ByKind> {
        let mut masses: ByKind = self.kinds.iter().map(|kind| kind.opening.clone()).collect();
        let mut path = Vec::new();
        for trades in trades {
            let meeting: ByKind =
                self.kinds.iter().zip(masses).map(|(kind, own)| self.make_payments(kind, own)).collect();
            masses = meeting.clone();
            for trade in trades {
                let (lender, borrower) = trade.states();
                let pairs = meeting[lender.0][lender.1] * meeting[borrower.0][borrower.1];
                for ((own, node), other, change) in
                    [(lender, borrower.0, -trade.size), (borrower, lender.0, trade.size)]
                {
                    let (grid, moving) = (&self.kinds[own].grid, self.meeting_chance(own, other) * pairs);
                    masses[own][node] -= moving;
                    deposit(grid, &mut masses[own], grid[node] + change, moving);
                }
            }
            path.push(meeting);
        }
        path
    }

    fn moments(&self, trades: &[Vec<Trade>], masses: &[ByKind], iterations: usize) -> Outcome {
        let nothing = vec![0.0; self.kinds.len()];
        let mut outcome = Outcome { loans: Vec::new(), lent: nothing.clone(), borrowed: nothing, iterations };
        for (trades, masses) in trades.iter().zip(masses) {
            for trade in trades {
                let ((i, k), (j, l)) = trade.states();
                let volume = self.kinds[i].count
                    * self.meeting_chance(i, j)
                    * masses[i][k]
                    * masses[j][l]
                    * trade.size;
                outcome.lent[i] += volume;
                outcome.borrowed[j] += volume;
                outcome.loans.push((trade.rate, volume));
            }
        }
        outcome.loans.sort_by(|a, b| a.0.total_cmp(&b.0));
        outcome
    }
}

impl Trade {
    fn states(&self) -> ((usize, usize), (usize, usize)) {
        let widen = |(kind, node): (u8, u16)| (usize::from(kind), usize::from(node));
        (widen(self.lender), widen(self.borrower))
    }
}
