//! The two passes through the day: values backward, and balances forward.
//!
//! Each period has payments and then meetings. A path has one row for each period's start and one
//! for the close, indexed by time, type and node.

use super::frontier::{Party, write_slopes};
use super::grids::{balance_grid, opening_masses};
use super::meetings::{Meeting, Pairing, Room};
use super::{Economy, GSE, Resolution, TYPES, Trades};
use crate::numerics::diffusion::{Diffusion, flush};
use ndarray::{Array2, Array3};
use std::ops::Range;

/// An economy laid out on its grids. A flat table is by type and node.
pub(super) struct Day {
    pub economy: Economy,
    pub steps: usize,
    /// Each type's balances.
    pub nodes: Array2<f64>,
    /// One period's payments, for each type.
    payments: Vec<Diffusion>,
    /// The share of each type at each node as the day opens.
    opening: Vec<f64>,
    pairings: Vec<Pairing>,
    slopes: Vec<f64>,
    room: Room,
}

/// The row of a path for one time.
pub(super) fn at(path: &Array3<f64>, step: usize) -> &[f64] {
    let size = path.len() / path.dim().0;
    &path.as_slice().expect("a path is contiguous")[step * size..][..size]
}

fn write(path: &mut Array3<f64>, step: usize, row: &[f64]) {
    path.as_slice_mut().expect("a path is contiguous")[step * row.len()..][..row.len()].copy_from_slice(row);
}

impl Day {
    pub fn new(economy: &Economy, Resolution { grid, steps }: Resolution) -> Self {
        let grids: Vec<_> = (0..TYPES).map(|kind| balance_grid(economy, kind, grid)).collect();
        let payment = |kind: usize| {
            let jumps: Vec<_> = economy.measured.payments[kind]
                .iter()
                .map(|[size, per_day]| [*size, per_day / steps as f64])
                .collect();
            Diffusion::new(&grids[kind], economy.types[kind].payment_sd_bn.powi(2) / steps as f64, &jumps)
        };
        let pairing = |pair: usize| Pairing::new(economy, steps, [pair / GSE, pair % GSE], &grids);
        Self {
            opening: (0..TYPES).flat_map(|kind| opening_masses(economy, kind, &grids[kind])).collect(),
            economy: economy.clone(),
            steps,
            nodes: Array2::from_shape_vec((TYPES, grid), grids.concat()).expect("each type has a grid"),
            payments: (0..TYPES).map(payment).collect(),
            pairings: (0..TYPES * GSE).map(pairing).collect(),
            slopes: vec![0.0; TYPES * grid],
            room: Room::new(grid),
        }
    }

    pub fn opening(&self) -> &[f64] {
        &self.opening
    }

    /// Changes the GSEs' fallback, and adds to each type of bank's opening balances.
    pub fn amend(&mut self, fallback_bp: f64, added_bn: [f64; GSE]) {
        self.economy.onrrp_bp = fallback_bp;
        if added_bn != [0.0; GSE] {
            self.economy.add_to_openings(added_bn);
            let grids = self.nodes.as_slice().expect("grids are contiguous").chunks(self.nodes.ncols());
            self.opening = grids
                .enumerate()
                .flat_map(|(kind, grid)| opening_masses(&self.economy, kind, grid))
                .collect();
        }
    }

    /// An empty path.
    pub fn path(&self) -> Array3<f64> {
        Array3::zeros((self.steps + 1, TYPES, self.nodes.ncols()))
    }

    /// Holds each pairing's meetings, when banks have these `values` afterwards and these `masses`.
    fn meet(&mut self, values: &[f64], masses: &[f64], hold: &mut dyn FnMut(&Pairing, Meeting, &mut Room)) {
        let (nodes, points) = (self.nodes.as_slice().expect("grids are contiguous"), self.nodes.ncols());
        let own = |kind: usize| kind * points..(kind + 1) * points;
        for kind in 0..TYPES {
            write_slopes(&nodes[own(kind)], &values[own(kind)], &mut self.slopes[own(kind)]);
        }
        let slopes = &self.slopes;
        let party =
            |kind| Party { nodes: &nodes[own(kind)], values: &values[own(kind)], slopes: &slopes[own(kind)] };
        for pairing in &mut self.pairings {
            let (lender, borrower) = (party(pairing.lender), party(pairing.borrower));
            pairing.frontier.follow(lender, borrower);
            let (lenders, borrowers) = (&masses[own(pairing.lender)], &masses[own(pairing.borrower)]);
            hold(pairing, Meeting { lender, borrower, lenders, borrowers }, &mut self.room);
        }
    }

    /// Steps values back from the closing payoffs (equations 36 and 37), when partners' balances in
    /// each period's meetings are distributed as `partners`. With none, nobody trades.
    pub fn value_backward(&mut self, partners: Option<&Array3<f64>>, path: &mut Array3<f64>) {
        let points = self.nodes.ncols();
        let closing = |(place, balance): (usize, &f64)| self.economy.closing_payoff(place / points, *balance);
        let mut values: Vec<_> = self.nodes.iter().enumerate().map(closing).collect();
        write(path, self.steps, &values);
        for step in (0..self.steps).rev() {
            if let Some(partners) = partners {
                self.meet(at(path, step + 1), at(partners, step), &mut |pairing, meeting, room| {
                    pairing.add_gains(meeting, room, &mut values);
                });
            }
            for (payments, values) in self.payments.iter_mut().zip(values.chunks_exact_mut(points)) {
                payments.expect(values);
            }
            write(path, step, &values);
        }
    }

    /// Steps balances forward from the opening (equation 38 and the one after it), trading as `values`
    /// dictate. Each period's row of `path` is the distribution at its meetings, after its payments.
    pub fn distribution_forward(&mut self, values: &Array3<f64>, path: &mut Array3<f64>) {
        let (mut masses, points) = (self.opening.clone(), self.nodes.ncols());
        for step in 0..self.steps {
            for (payments, masses) in self.payments.iter_mut().zip(masses.chunks_exact_mut(points)) {
                payments.spread(masses);
            }
            masses.iter_mut().for_each(|mass| *mass = flush(*mass));
            write(path, step, &masses);
            self.meet(at(values, step + 1), at(path, step), &mut |pairing, meeting, room| {
                pairing.move_masses(meeting, room, &mut masses);
            });
        }
        write(path, self.steps, &masses);
    }

    /// Adds up the loans of some periods.
    pub fn record_trades(
        &mut self,
        steps: Range<usize>,
        values: &Array3<f64>,
        balances: &Array3<f64>,
    ) -> Trades {
        let mut trades = Trades::new(&self.economy);
        for step in steps {
            self.meet(at(values, step + 1), at(balances, step), &mut |pairing, meeting, room| {
                pairing.record(meeting, room, &mut trades);
            });
        }
        trades
    }
}
