//! The two passes through the day: values backward, and balances forward.
//!
//! Each period has payments and then meetings. A path has one row for each period's start and one
//! for the close, indexed by time, type and node.

use super::bargain::{Frontier, Side};
use super::{Economy, GSE, Resolution, TYPES, Trades};
use crate::numerics::diffusion::{flush, transition_matrix};
use crate::numerics::grid::{crowded_at_zero, normal_masses};
use ndarray::{Array2, Array3, ArrayBase, ArrayView2, Data, Ix2, s};
use std::ops::Range;

/// One lending type and one borrowing type.
struct Pairing {
    lender: usize,
    borrower: usize,
    /// The chance in one period that a given lender meets the borrowing type.
    lender_chance: f64,
    /// The chance in one period that a given borrower meets the lending type.
    borrower_chance: f64,
    frontier: Frontier,
}

/// An economy laid out on its grids.
pub(super) struct Day {
    pub economy: Economy,
    pub steps: usize,
    /// Each type's balances.
    pub nodes: Array2<f64>,
    /// Each type's transition matrix for one period's payments.
    payments: Vec<Array2<f64>>,
    /// The share of each type at each node as the day opens.
    opening: Array2<f64>,
    pairings: Vec<Pairing>,
}

fn row<S: Data<Elem = f64>>(table: &ArrayBase<S, Ix2>, kind: usize) -> &[f64] {
    table.row(kind).to_slice().expect("rows are contiguous")
}

fn row_mut(table: &mut Array2<f64>, kind: usize) -> &mut [f64] {
    table.row_mut(kind).into_slice().expect("rows are contiguous")
}

/// A type's grid. It crowds at zero, where the closing payoff has its kink, and reaches well past
/// the type's own balances, because a bank may take on a GSE's cash or cover a slower bank's deficit.
fn balance_grid(economy: &Economy, kind: usize, points: usize) -> Vec<f64> {
    let spread = |kind: usize| {
        // A measured outlier or a rare large payment can lie beyond six standard deviations.
        let (own, opening) = (&economy.types[kind], economy.measured.openings[kind].iter());
        let outliers =
            opening.flat_map(|kernel| kernel.centres()).map(|centre| (centre - own.opening_mean_bn).abs());
        let largest = outliers.chain(economy.measured.payments[kind].iter().map(|payment| payment[0]));
        libm::hypot(own.opening_sd_bn, own.payment_sd_bn).max(largest.fold(0.0, f64::max) / 4.0)
    };
    let surplus = |kind: usize, sds: f64| economy.types[kind].opening_mean_bn.max(0.0) + sds * spread(kind);
    let deficit =
        |kind: usize, sds: f64| (-economy.types[kind].opening_mean_bn).max(0.0) + sds * spread(kind);
    let own = &economy.types[kind];
    let served = |other: usize| (own.meetings / economy.types[other].meetings.max(1e-9)).min(1.0);
    let covered = (0..GSE).map(|other| served(other) * deficit(other, 1.0)).fold(0.0, f64::max);

    // Far from zero the cells are wide. A bank on the top node cannot borrow, so the last cell must start empty.
    let last_cell = 0.6 * surplus(kind, 0.0);
    let high = (surplus(kind, 6.0) + last_cell + covered + 4.0 * surplus(GSE, 2.0)).max(1e-6);
    let scale = (0.35 * own.payment_sd_bn + 0.15 * own.opening_sd_bn).max(1e-3 * high);
    if kind == GSE {
        // A GSE never lends into a deficit, so its nodes go where its cash is.
        let top = surplus(GSE, 7.0).max(1e-6);
        let below = if own.opening_mean_bn > 2.0 * spread(GSE) { points / 8 } else { points * 2 / 5 };
        return crowded_at_zero(-deficit(GSE, 6.0).max(1e-3 * top), top, top / 8.0, below, points);
    }
    crowded_at_zero(-(deficit(kind, 6.0) + covered).max(scale), high, scale, points * 2 / 5, points)
}

fn opening_masses(economy: &Economy, kind: usize, nodes: &[f64]) -> Vec<f64> {
    let Some(kernel) = &economy.measured.openings[kind] else {
        return normal_masses(nodes, economy.types[kind].opening_mean_bn, economy.types[kind].opening_sd_bn);
    };
    let parts = kernel.centres().iter().map(|centre| normal_masses(nodes, *centre, kernel.bandwidth()));
    parts.fold(vec![0.0; nodes.len()], |total, part| {
        total.iter().zip(part).map(|(total, mass)| total + mass / kernel.centres().len() as f64).collect()
    })
}

impl Day {
    pub fn new(economy: &Economy, Resolution { grid, steps }: Resolution) -> Self {
        let grids: Vec<_> = (0..TYPES).map(|kind| balance_grid(economy, kind, grid)).collect();
        let payment = |kind: usize| {
            let jumps: Vec<_> = economy.measured.payments[kind]
                .iter()
                .map(|[size, per_day]| [*size, per_day / steps as f64])
                .collect();
            transition_matrix(&grids[kind], economy.types[kind].payment_sd_bn.powi(2) / steps as f64, &jumps)
        };
        let shares = economy.partner_shares();
        let chance = |own: usize, other: usize| economy.types[own].meetings / steps as f64 * shares[other];
        let pairing = |lender: usize, borrower: usize| Pairing {
            lender,
            borrower,
            lender_chance: chance(lender, borrower),
            borrower_chance: chance(borrower, lender),
            frontier: Frontier::new(&grids[lender], &grids[borrower], economy.types[borrower].cost_bp),
        };
        let openings: Vec<_> = (0..TYPES).map(|kind| opening_masses(economy, kind, &grids[kind])).collect();
        Self {
            opening: Array2::from_shape_fn((TYPES, grid), |(kind, node)| openings[kind][node]),
            economy: economy.clone(),
            steps,
            nodes: Array2::from_shape_fn((TYPES, grid), |(kind, node)| grids[kind][node]),
            payments: (0..TYPES).map(payment).collect(),
            pairings: (0..TYPES * GSE).map(|pair| pairing(pair / GSE, pair % GSE)).collect(),
        }
    }

    /// An empty path.
    pub fn path(&self) -> Array3<f64> {
        Array3::zeros((self.steps + 1, TYPES, self.nodes.ncols()))
    }

    /// Steps values back from the closing payoffs (equations 36 and 37), when partners' balances in
    /// each period's meetings are distributed as `partners`. With none, nobody trades.
    pub fn value_backward(&mut self, partners: Option<&Array3<f64>>, path: &mut Array3<f64>) {
        let mut values =
            Array2::from_shape_fn(self.nodes.dim(), |at| self.economy.closing_payoff(at.0, self.nodes[at]));
        path.slice_mut(s![self.steps, .., ..]).assign(&values);
        let mut before_meetings = values.clone();
        for step in (0..self.steps).rev() {
            before_meetings.assign(&values);
            if let Some(partners) = partners {
                self.add_gains(&values, partners.slice(s![step, .., ..]), &mut before_meetings);
            }
            for (kind, payments) in self.payments.iter().enumerate() {
                for (value, chances) in values.row_mut(kind).iter_mut().zip(payments.rows()) {
                    *value = chances.dot(&before_meetings.row(kind));
                }
            }
            path.slice_mut(s![step, .., ..]).assign(&values);
        }
    }

    /// Adds to `total` what each balance expects to gain from one period's meetings.
    fn add_gains(&mut self, values: &Array2<f64>, masses: ArrayView2<f64>, total: &mut Array2<f64>) {
        let mut borrower_gains = vec![0.0; self.nodes.ncols()];
        for pairing in &mut self.pairings {
            let (lender, borrower) = pairing.trace(&self.nodes, values);
            let power = self.economy.lender_power(pairing.lender);
            let borrowers = row(&masses, pairing.borrower);
            borrower_gains.fill(0.0);
            let lenders = row(&masses, pairing.lender).iter().zip(row_mut(total, pairing.lender));
            for (node, (&mass, value)) in lenders.enumerate() {
                let mut expected = 0.0;
                let gains = pairing.frontier.gains(node, lender, borrower);
                for ((gain, other_mass), other_gain) in gains.zip(borrowers).zip(borrower_gains.iter_mut()) {
                    expected += other_mass * gain;
                    *other_gain += mass * gain;
                }
                *value += pairing.lender_chance * power * expected;
            }
            for (value, gain) in row_mut(total, pairing.borrower).iter_mut().zip(&borrower_gains) {
                *value += pairing.borrower_chance * (1.0 - power) * gain;
            }
        }
    }

    /// Steps balances forward from the opening (equation 38 and the one after it), trading as `values`
    /// dictate. Each period's row of `path` is the distribution at its meetings, after its payments.
    pub fn distribution_forward(&mut self, values: &Array3<f64>, path: &mut Array3<f64>) {
        let mut masses = self.opening.clone();
        let mut meeting = masses.clone();
        let mut flows = Flows::new(self.nodes.ncols());
        for step in 0..self.steps {
            meeting.fill(0.0);
            for (kind, payments) in self.payments.iter().enumerate() {
                let after = row_mut(&mut meeting, kind);
                for (node, mass) in row(&masses, kind).iter().enumerate().filter(|(_, mass)| **mass > 0.0) {
                    after.iter_mut().zip(row(payments, node)).for_each(|(to, chance)| *to += mass * chance);
                }
            }
            meeting.mapv_inplace(flush);
            path.slice_mut(s![step, .., ..]).assign(&meeting);
            masses.assign(&meeting);
            let values = values.slice(s![step + 1, .., ..]);
            for pairing in &mut self.pairings {
                let (lender, borrower) = pairing.trace(&self.nodes, &values);
                flows.gather(pairing, lender, borrower, &meeting);
                flows.apply(pairing, lender, borrower, &mut masses);
            }
        }
        path.slice_mut(s![self.steps, .., ..]).assign(&masses);
    }

    /// Adds up the loans of some periods, each once, on the lender's side (C.2).
    pub fn record_trades(
        &mut self,
        steps: Range<usize>,
        values: &Array3<f64>,
        balances: &Array3<f64>,
    ) -> Trades {
        let mut trades = Trades::new(&self.economy);
        for step in steps {
            let (values, masses) = (values.slice(s![step + 1, .., ..]), balances.slice(s![step, .., ..]));
            for pairing in &mut self.pairings {
                let (lender, borrower) = pairing.trace(&self.nodes, &values);
                let power = self.economy.lender_power(pairing.lender);
                let meetings = self.economy.types[pairing.lender].count * pairing.lender_chance;
                let borrowers = row(&masses, pairing.borrower);
                let lenders = row(&masses, pairing.lender).iter().enumerate();
                for (node, mass) in lenders.filter(|(_, mass)| **mass > RARE) {
                    let landings = pairing.frontier.landings(node).zip(borrowers).enumerate();
                    let loans = landings.filter(|(_, (_, other))| mass * *other > RARE).map(
                        |(at, (segment, other))| {
                            let loan = pairing.frontier.loan(segment, lender, borrower, (node, at), power);
                            (loan, meetings * mass * other)
                        },
                    );
                    trades.record(pairing.lender, pairing.borrower, loans);
                }
            }
        }
        trades
    }
}

/// Lenders rarer than this do not trade, and pairs rarer than this are left out of the day's statistics.
const RARE: f64 = 1e-14;

impl Pairing {
    fn trace<'a, S: Data<Elem = f64>>(
        &mut self,
        nodes: &'a Array2<f64>,
        values: &'a ArrayBase<S, Ix2>,
    ) -> (Side<'a>, Side<'a>) {
        let side = |kind| Side { nodes: row(nodes, kind), values: row(values, kind) };
        let (lender, borrower) = (side(self.lender), side(self.borrower));
        self.frontier.trace(lender, borrower);
        (lender, borrower)
    }
}

/// Where one pairing's meetings take balances from and to, per meeting.
struct Flows {
    /// The mass that lands on each segment of the frontier, and that mass times its joint balance.
    arrivals: Vec<[f64; 2]>,
    lenders_leaving: Vec<f64>,
    borrowers_leaving: Vec<f64>,
}

impl Flows {
    fn new(points: usize) -> Self {
        let nodes = vec![0.0; points];
        Self {
            arrivals: vec![[0.0; 2]; 2 * points - 2],
            lenders_leaving: nodes.clone(),
            borrowers_leaving: nodes,
        }
    }

    fn gather(&mut self, pairing: &Pairing, lender: Side, borrower: Side, masses: &Array2<f64>) {
        self.arrivals.fill([0.0; 2]);
        self.lenders_leaving.fill(0.0);
        self.borrowers_leaving.fill(0.0);
        let borrowers = row(masses, pairing.borrower);
        for (node, &mass) in row(masses, pairing.lender).iter().enumerate().filter(|(_, mass)| **mass > RARE)
        {
            let (balance, mut leaving) = (lender.nodes[node], 0.0);
            let partners = borrowers.iter().zip(borrower.nodes).zip(&mut self.borrowers_leaving);
            for (segment, ((other_mass, other), other_leaving)) in
                pairing.frontier.landings(node).zip(partners)
            {
                let pairs = mass * other_mass;
                let arrivals = &mut self.arrivals[segment];
                *arrivals = [arrivals[0] + pairs, arrivals[1] + pairs * (balance + other)];
                *other_leaving += pairs;
                leaving += pairs;
            }
            self.lenders_leaving[node] = leaving;
        }
    }

    /// Moves the masses. A balance between two nodes is split between them, which keeps its mean.
    fn apply(&self, pairing: &Pairing, lender: Side, borrower: Side, masses: &mut Array2<f64>) {
        for (is_lender, kind, side, chance, leaving) in [
            (true, pairing.lender, lender, pairing.lender_chance, &self.lenders_leaving),
            (false, pairing.borrower, borrower, pairing.borrower_chance, &self.borrowers_leaving),
        ] {
            let masses = row_mut(masses, kind);
            masses.iter_mut().zip(leaving).for_each(|(mass, gone)| *mass -= chance * gone);
            for (segment, &[pairs, joint]) in pairing.frontier.segments.iter().zip(&self.arrivals) {
                let node = if is_lender { segment.lender } else { segment.borrower };
                masses[node] += chance * pairs;
                if segment.lender_moves == is_lender {
                    let start = lender.nodes[segment.lender] + borrower.nodes[segment.borrower];
                    let upper = chance * (joint - pairs * start) / (side.nodes[node + 1] - side.nodes[node]);
                    masses[node] -= upper;
                    masses[node + 1] += upper;
                }
            }
        }
    }
}
