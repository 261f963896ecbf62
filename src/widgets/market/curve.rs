//! The demand curve: the trading day solved over a range of reserves, a few points at a time.

use crate::Result;
use crate::figure::Point;
use crate::models::trading_day::Trades;
use crate::models::trading_day::calibration::{Calibration, Scenario};
use crate::numerics::interpolate::{linear, monotone_curve};
use crate::widgets::money_market::RESERVES_BN;

/// The knots in sixteenths of the usual axis, ordered so that each few refine the whole curve.
const SIXTEENTHS: [u8; 17] = [0, 16, 8, 4, 12, 6, 2, 10, 14, 5, 7, 3, 9, 1, 11, 13, 15];
const SAMPLES_BETWEEN_KNOTS: usize = 5;

/// The 25th percentile, the median and the 75th percentile, each against reserves.
pub type Quartiles = [Vec<Point>; 3];

fn quartiles_of(trades: &Trades) -> [f64; 3] {
    [25.0, 50.0, 75.0].map(|percent| trades.percentile_bp(percent))
}

#[derive(Default)]
pub struct Curve {
    /// The scenario that it is for, with reserves zeroed.
    scenario: Option<Scenario>,
    /// Reserves at which it is still to be solved, the next last.
    pending: Vec<f64>,
    solved: Vec<(f64, [f64; 3])>,
    /// The last finished curve. Until this one is finished, its shape fills the gaps between knots.
    previous: Option<Quartiles>,
}

impl Curve {
    /// Solves up to `knots` more points of the curve for `scenario`, starting afresh if that has changed.
    pub fn advance(&mut self, scenario: Scenario, usual_max_bn: f64, knots: usize) -> Result<()> {
        let key = Scenario { reserves_bn: 0.0, ..scenario };
        if self.scenario != Some(key) {
            let era = |scenario: Scenario| Calibration::fitted().era(scenario.month);
            if self.scenario.map(era) != Some(era(key)) {
                self.previous = None;
            } else if self.pending.is_empty() {
                self.previous = Some(join(&self.solved, None));
            }
            let [least, most] = RESERVES_BN;
            let usual =
                SIXTEENTHS.iter().map(|part| least + (usual_max_bn - least) * f64::from(*part) / 16.0);
            let beyond =
                [most, (2.0 * usual_max_bn + most) / 3.0].into_iter().filter(|_| most > usual_max_bn);
            self.pending = usual.chain(beyond).rev().collect();
            self.solved.clear();
            self.scenario = Some(key);
        }
        for _ in 0..knots {
            let Some(&reserves_bn) = self.pending.last() else { break };
            let trades = Calibration::fitted().trades(&Scenario { reserves_bn, ..key })?;
            self.solved.push((reserves_bn, quartiles_of(&trades)));
            self.pending.pop();
        }
        Ok(())
    }

    pub fn progress(&self) -> f64 {
        self.solved.len() as f64 / (self.solved.len() + self.pending.len()) as f64
    }

    /// The curve so far, passing exactly through the day solved at `reserves_bn`.
    pub fn through(&self, reserves_bn: f64, trades: &Trades) -> Quartiles {
        // A knot right beside the live point would turn the solver's tolerance into a kink.
        let mut knots: Vec<_> =
            self.solved.iter().copied().filter(|knot| (knot.0 - reserves_bn).abs() > 20.0).collect();
        knots.push((reserves_bn, quartiles_of(trades)));
        join(&knots, self.previous.as_ref().filter(|_| !self.pending.is_empty()))
    }
}

/// Smooth lines through `knots`. With a `guide`, it is their distance from the guide that is smooth.
fn join(knots: &[(f64, [f64; 3])], guide: Option<&Quartiles>) -> Quartiles {
    std::array::from_fn(|quartile| {
        let base = |x: f64| guide.map_or(0.0, |guide| linear(&guide[quartile], x));
        let mut points: Vec<_> = knots.iter().map(|&(x, rates)| [x, rates[quartile] - base(x)]).collect();
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let samples = SAMPLES_BETWEEN_KNOTS.max(80 / points.len());
        monotone_curve(&points, samples).into_iter().map(|[x, y]| [x, y + base(x)]).collect()
    })
}
