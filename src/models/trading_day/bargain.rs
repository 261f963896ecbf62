//! Every bargain between a lending type and a borrowing type, with no search per pair.
//!
//! Values are concave and linear between nodes. So the best way to share a joint balance is to hand
//! it out piece by piece, each piece to whoever values it more: a merge of the two lists of slopes.
//! The merge traces a [`Frontier`] of best splits. A pair of balances whose lender holds more than
//! its best share trades onto that frontier.

use super::TRADING_COST_BP;

/// Ranks are labelled this many at a time, which is quicker than stopping at each segment's exact end.
const BLOCK: usize = 16;

/// One party to a bargain: its grid of balances, and its value of each.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    /// Increasing balances, in $ billions.
    pub nodes: &'a [f64],
    /// A concave value of each, in basis points times $ billions.
    pub values: &'a [f64],
}

impl Side<'_> {
    /// Writes the value of a dollar more between each node and the next, less `cost_bp`.
    fn write_slopes(&self, cost_bp: f64, slopes: &mut [f64]) {
        let cells = self.nodes.len() - 1;
        let (nodes, values, slopes) = (&self.nodes[..=cells], &self.values[..=cells], &mut slopes[..cells]);
        for cell in 0..cells {
            slopes[cell] = (values[cell + 1] - values[cell]) / (nodes[cell + 1] - nodes[cell]) - cost_bp;
        }
    }
}

/// The terms of one loan.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Loan {
    /// The amount lent.
    pub size_bn: f64,
    /// Its interest rate, from IORB.
    pub rate_bp: f64,
}

/// The loan from a lender at node `at.0` to a borrower at node `at.1`, if both gain from one
/// (equations 20 and 35).
pub fn strike_loan(
    lender: Side,
    borrower: Side,
    at: (usize, usize),
    cost_bp: f64,
    power: f64,
) -> Option<Loan> {
    let mut frontier = Frontier::new(lender.nodes, borrower.nodes, cost_bp);
    frontier.trace(lender, borrower);
    let segment = frontier.landings(at.0).nth(at.1)?;
    Some(frontier.loan(segment, lender, borrower, at, power))
}

/// A stretch of the frontier along which one side's balance crosses one cell of its grid.
#[derive(Clone, Copy, Default)]
pub(super) struct Segment {
    /// The lender's node where it starts.
    pub lender: usize,
    /// The borrower's node where it starts.
    pub borrower: usize,
    /// Whether it is the lender's balance that grows along it.
    pub lender_moves: bool,
    /// The best joint value of a joint balance `s` on it is `intercept + slope * s`.
    intercept: f64,
    slope: f64,
}

/// The best splits of every joint balance between two types, at one moment of the day.
pub(super) struct Frontier {
    cost_bp: f64,
    /// Each pair of nodes' place among all pairs by joint balance, row by lender. Fixed for the day.
    rank: Vec<u32>,
    /// The segment that holds the joint balance of each rank. It makes a pair's bargain two look-ups.
    segment_of_rank: Vec<u16>,
    /// For each lender node, how many of the borrower's nodes, from the lowest up, it lends to.
    reach: Vec<usize>,
    /// The borrower's values, less its cost on the whole balance.
    net_values: Vec<f64>,
    /// The lender's slopes and the borrower's. Each ends in minus infinity: nobody can pass the last node.
    slopes: [Vec<f64>; 2],
    pub segments: Vec<Segment>,
}

impl Frontier {
    pub fn new(lender: &[f64], borrower: &[f64], cost_bp: f64) -> Self {
        let joint = lender.iter().flat_map(|own| borrower.iter().map(move |other| own + other));
        let mut order: Vec<(f64, usize)> = joint.zip(0..).collect();
        order.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut rank = vec![0; order.len()];
        for (place, &(_, pair)) in (0..).zip(&order) {
            rank[pair] = place;
        }
        Self {
            cost_bp: cost_bp + TRADING_COST_BP,
            segment_of_rank: vec![0; rank.len() + BLOCK],
            rank,
            reach: vec![0; lender.len() + 1],
            slopes: [lender, borrower].map(|nodes| vec![f64::NEG_INFINITY; nodes.len()]),
            net_values: vec![0.0; borrower.len()],
            segments: vec![Segment::default(); lender.len() + borrower.len() - 2],
        }
    }

    /// Merges the two sides' slopes. A tie leaves the dollar with the lender.
    pub fn trace(&mut self, lender: Side, borrower: Side) {
        for ((net, value), balance) in self.net_values.iter_mut().zip(borrower.values).zip(borrower.nodes) {
            *net = value - self.cost_bp * balance;
        }
        let [keep, lend] = &mut self.slopes;
        lender.write_slopes(0.0, keep);
        borrower.write_slopes(self.cost_bp, lend);
        let width = borrower.nodes.len();
        let (mut k, mut l, mut first) = (0, 0, 0);
        for (index, segment) in (0..).zip(&mut self.segments) {
            let lender_moves = keep[k] >= lend[l];
            let slope = if lender_moves { keep[k] } else { lend[l] };
            let intercept =
                lender.values[k] + self.net_values[l] - slope * (lender.nodes[k] + borrower.nodes[l]);
            *segment = Segment { lender: k, borrower: l, lender_moves, intercept, slope };
            self.reach[k + 1] = l;
            k += usize::from(lender_moves);
            l += usize::from(!lender_moves);
            // A block that runs past this segment's end is overwritten by the next segment.
            let end = self.rank[k * width + l] as usize;
            while first < end {
                *self.segment_of_rank[first..].first_chunk_mut().expect("it is padded") = [index; BLOCK];
                first += BLOCK;
            }
            first = end;
        }
    }

    /// The segment where a lender at `node` ends up with each borrower that it lends to, from the
    /// borrower's lowest node up.
    #[inline(always)]
    pub fn landings(&self, node: usize) -> impl ExactSizeIterator<Item = usize> {
        let ranks = &self.rank[node * self.net_values.len()..][..self.reach[node]];
        let segments = self.segment_of_rank.as_slice();
        ranks.iter().map(move |&rank| usize::from(segments[rank as usize]))
    }

    /// The joint gain of a lender at `node` with each borrower of [`Self::landings`].
    #[inline(always)]
    pub fn gains(&self, node: usize, lender: Side, borrower: Side) -> impl Iterator<Item = f64> {
        let (balance, value) = (lender.nodes[node], lender.values[node]);
        let segments = self.segments.as_slice();
        self.landings(node).zip(borrower.nodes).zip(&self.net_values).map(move |((segment, other), net)| {
            let Segment { intercept, slope, .. } = segments[segment];
            intercept + slope * (balance + other) - value - net
        })
    }

    /// The terms for the pair of nodes `at`, which lands on `segment`. The rate makes up the lender's
    /// lost value and adds its share, `power`, of the joint gain.
    #[inline(always)]
    pub fn loan(&self, segment: usize, lender: Side, borrower: Side, at: (usize, usize), power: f64) -> Loan {
        let segment = &self.segments[segment];
        let joint = lender.nodes[at.0] + borrower.nodes[at.1];
        let (mut kept, mut kept_value) = (lender.nodes[segment.lender], lender.values[segment.lender]);
        if segment.lender_moves {
            let along = joint - kept - borrower.nodes[segment.borrower];
            kept += along;
            kept_value += along * segment.slope;
        }
        let gain = segment.intercept + segment.slope * joint - lender.values[at.0] - self.net_values[at.1];
        let size_bn = lender.nodes[at.0] - kept;
        Loan { size_bn, rate_bp: (lender.values[at.0] - kept_value + power * gain) / size_bn }
    }
}
