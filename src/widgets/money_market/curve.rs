//! The demand curve: the trading day solved over a range of reserves, a few points at a time.

use super::{RESERVES_BN, era_months, observed_range};
use crate::Result;
use crate::data::summary::MonthRecord;
use crate::figure::Point;
use crate::models::trading_day::Trades;
use crate::models::trading_day::calibration::{Calibration, Scenario};
use crate::numerics::interpolate::{linear, monotone_curve};

/// The first knots in eighths of the usual axis, ordered so that each few refine the whole curve.
const EIGHTHS: [u8; 9] = [0, 8, 4, 2, 6, 3, 1, 5, 7];
/// How many knots follow them, each where the curve needs it most.
const REFINEMENTS: usize = 9;
const ROUGH_KNOTS: usize = 3;
const SAMPLES_BETWEEN_KNOTS: usize = 5;

/// The 25th percentile, the median and the 75th percentile, each against reserves.
pub type Quartiles = [Vec<Point>; 3];

fn quartiles_of(trades: &Trades) -> [f64; 3] {
    [25.0, 50.0, 75.0].map(|percent| trades.percentile_bp(percent))
}

/// Reserves, and the quartiles solved there.
type Knot = (f64, [f64; 3]);

pub struct Curve {
    calibration: &'static Calibration,
    /// The scenario that it is for, with reserves zeroed.
    scenario: Option<Scenario>,
    /// The first knots, which do not depend on the curve's shape.
    planned: Vec<f64>,
    /// The knots so far, by reserves.
    solved: Vec<Knot>,
    /// The last finished curve. Until this one is finished, its shape fills the gaps between knots.
    previous: Option<Quartiles>,
    /// A drag leaves time for one knot a move, so the curve's two ends take turns. This is the other end,
    /// as it was one move ago.
    other_end: Option<Knot>,
}

/// Where the axis of reserves ends unless the lever goes further: a little past the era's largest share.
pub fn usual_max_bn(real: &MonthRecord) -> f64 {
    let [_, most_pct] = observed_range(era_months(real), MonthRecord::reserves_pct);
    ((1.08 * most_pct / 100.0 * real.assets_bn / 500.0).ceil() * 500.0).clamp(2500.0, RESERVES_BN[1])
}

impl Default for Curve {
    fn default() -> Self {
        Self::new(Calibration::fitted())
    }
}

impl Curve {
    pub fn new(calibration: &'static Calibration) -> Self {
        Self {
            calibration,
            scenario: None,
            planned: Vec::new(),
            solved: Vec::new(),
            previous: None,
            other_end: None,
        }
    }

    /// Solves a few more points for a month at its real spreads, and returns the median so far.
    pub fn refine(&mut self, real: &MonthRecord) -> Result<Vec<Point>> {
        self.aim(real.into(), usual_max_bn(real));
        self.advance(usual_max_bn(real), ROUGH_KNOTS)?;
        let [_, median, _] = join(&self.solved, None);
        Ok(median)
    }

    pub fn is_finished_for(&self, real: &MonthRecord) -> bool {
        self.scenario == Some(Scenario { reserves_bn: 0.0, ..real.into() }) && self.is_finished()
    }

    /// Starts afresh if `scenario` needs another curve.
    pub fn aim(&mut self, scenario: Scenario, usual_max_bn: f64) {
        let key = Scenario { reserves_bn: 0.0, ..scenario };
        if self.scenario == Some(key) {
            return;
        }
        let era = |scenario: Scenario| self.calibration.era(scenario.month);
        if self.scenario.map(era) != Some(era(key)) {
            self.previous = None;
        } else if self.is_finished() {
            self.previous = Some(join(&self.solved, None));
        }
        let [least, most] = RESERVES_BN;
        let usual = EIGHTHS.iter().map(|part| least + (usual_max_bn - least) * f64::from(*part) / 8.0);
        let beyond = [most, (2.0 * usual_max_bn + most) / 3.0].into_iter().filter(|_| most > usual_max_bn);
        self.planned = usual.chain(beyond).collect();
        self.other_end = self.solved.last().copied();
        if self.other_end.is_some_and(|(reserves_bn, _)| reserves_bn == least) {
            self.planned.swap(0, 1);
        }
        self.solved.clear();
        self.scenario = Some(key);
    }

    /// Solves up to `knots` more points, or as many as make a rough curve if there is no earlier one to go by.
    pub fn advance(&mut self, usual_max_bn: f64, knots: usize) -> Result<()> {
        let scenario = self.scenario.expect("the curve is aimed");
        let knots = if self.previous.is_none() && self.solved.is_empty() { ROUGH_KNOTS } else { knots };
        for _ in 0..knots.min(self.knots() - self.solved.len()) {
            let planned = self.planned.get(self.solved.len()).copied();
            let reserves_bn = planned.unwrap_or_else(|| self.middle_of_largest_gap(usual_max_bn));
            let trades = self.calibration.trades(&Scenario { reserves_bn, ..scenario })?;
            let place = self.solved.partition_point(|knot| knot.0 < reserves_bn);
            self.solved.insert(place, (reserves_bn, quartiles_of(&trades)));
        }
        Ok(())
    }

    fn knots(&self) -> usize {
        self.planned.len() + REFINEMENTS
    }

    fn is_finished(&self) -> bool {
        self.solved.len() == self.knots()
    }

    pub fn progress(&self) -> f64 {
        self.solved.len() as f64 / self.knots() as f64
    }

    /// A gap's size is its width times the median's fall, which bounds the area where the curve could run.
    fn middle_of_largest_gap(&self, usual_max_bn: f64) -> f64 {
        let gaps = self.solved.windows(2).filter(|pair| pair[1].0 <= usual_max_bn).map(|pair| {
            let ((left, [_, from, _]), (right, [_, to, _])) = (pair[0], pair[1]);
            ((right - left) * ((from - to).abs() + 1e-3), (left + right) / 2.0)
        });
        gaps.max_by(|a, b| a.0.total_cmp(&b.0)).expect("the planned knots leave gaps").1
    }

    /// The curve so far, passing exactly through the day solved at `reserves_bn`.
    pub fn through(&self, reserves_bn: f64, trades: &Trades) -> Quartiles {
        // A knot right beside the live point would turn the solver's tolerance into a kink.
        let known = self.solved.iter().copied().chain(self.other_end.filter(|_| self.solved.len() == 1));
        let mut knots: Vec<_> = known.filter(|knot| (knot.0 - reserves_bn).abs() > 20.0).collect();
        knots.push((reserves_bn, quartiles_of(trades)));
        join(&knots, self.previous.as_ref().filter(|_| !self.is_finished()))
    }
}

/// Smooth lines through `knots`. With a `guide`, it is their distance from the guide that is smooth.
fn join(knots: &[Knot], guide: Option<&Quartiles>) -> Quartiles {
    std::array::from_fn(|quartile| {
        let base = |x: f64| guide.map_or(0.0, |guide| linear(&guide[quartile], x));
        let mut points: Vec<_> = knots.iter().map(|&(x, rates)| [x, rates[quartile] - base(x)]).collect();
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let samples = SAMPLES_BETWEEN_KNOTS.max(80 / points.len());
        monotone_curve(&points, samples).into_iter().map(|[x, y]| [x, y + base(x)]).collect()
    })
}
