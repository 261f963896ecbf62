//! One bargain by golden search (equations 20 and 35).

use crate::interpolate;

/// The search stops when its bracket is this narrow, in $ billions.
const PRECISION: f64 = 1e-6;

/// One side of a meeting.
#[derive(Clone, Copy)]
pub struct Party<'a> {
    pub grid: &'a [f64],
    pub values: &'a [f64],
    pub node: usize,
}

impl Party<'_> {
    /// The change in its value if its balance changes by `amount`.
    fn change(&self, amount: f64) -> f64 {
        interpolate(self.grid, self.values, self.grid[self.node] + amount) - self.values[self.node]
    }
}

/// A loan and what each side gains from it.
#[derive(Clone, Copy, Debug)]
pub struct Terms {
    pub size: f64,
    pub rate: f64,
    pub lender_gain: f64,
    pub borrower_gain: f64,
}

/// The best loan from `lender` to `borrower`, if any has a gain.
pub fn bargain(lender: Party, borrower: Party, cost: f64, trading_cost: f64, power: f64) -> Option<Terms> {
    let objective = |size: f64| lender.change(-size) + borrower.change(size) - (cost + trading_cost) * size;
    let room = borrower.grid[borrower.grid.len() - 1] - borrower.grid[borrower.node];
    let most = room.min(lender.grid[lender.node] - lender.grid[0]);
    // The objective is concave, so a first dollar with no gain settles it. Thus a meeting costs one
    // search rather than one in each direction.
    if most <= 0.0 || objective(PRECISION) <= 0.0 {
        return None;
    }
    let size = golden_maximum(0.0, most, objective);
    let (given_up, received) = (-lender.change(-size), borrower.change(size) - cost * size);
    let interest = power * received + (1.0 - power) * given_up;
    Some(Terms {
        size,
        rate: interest / size,
        lender_gain: interest - given_up,
        borrower_gain: received - interest,
    })
}

fn golden_maximum(mut low: f64, mut high: f64, objective: impl Fn(f64) -> f64) -> f64 {
    let ratio = (5.0_f64.sqrt() - 1.0) / 2.0;
    let probe = |size: f64| (size, objective(size));
    let (mut left, mut right) = (probe(high - ratio * (high - low)), probe(low + ratio * (high - low)));
    while high - low > PRECISION {
        if left.1 >= right.1 {
            (high, right) = (right.0, left);
            left = probe(high - ratio * (high - low));
        } else {
            (low, left) = (left.0, right);
            right = probe(low + ratio * (high - low));
        }
    }
    (low + high) / 2.0
}
