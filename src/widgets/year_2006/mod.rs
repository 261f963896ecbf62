//! The market of 2006 beside its data, and its demand curve out to 2014.

pub mod curve;
pub mod market;

use crate::Result;
use crate::figure::Point;
use crate::models::trading_day::year_2006::RESOLUTION;
use crate::models::trading_day::{Economy, Search, Trades};
use crate::numerics::interpolate::monotone_curve;

const CREDIT: &str = "The trading day of Lagos and Navarro at their Table 3. Its balances and payments are not public, \
                      so we fitted them to that table’s moments.";

/// Several days, solved one after another. With over 300 periods, one iteration is enough for a step.
struct Days {
    economies: Vec<Economy>,
    solved: Vec<Trades>,
    search: Option<Search>,
}

impl Days {
    fn new(economies: impl Into<Vec<Economy>>) -> Self {
        Self { economies: economies.into(), solved: Vec::new(), search: None }
    }

    /// A smooth curve through `measure` of each solved day, against its place in `knots`.
    fn curve(&self, knots: &[f64], measure: &dyn Fn(&Trades) -> f64) -> Vec<Point> {
        let points: Vec<_> =
            knots.iter().zip(&self.solved).map(|(knot, trades)| [*knot, measure(trades)]).collect();
        monotone_curve(&points, 12)
    }

    /// Does one iteration, and returns how much is done.
    fn step(&mut self) -> Result<f64> {
        if let Some(economy) = self.economies.get(self.solved.len()) {
            let mut search = self.search.take().map_or_else(|| Search::new(economy, RESOLUTION), Ok)?;
            match search.iterate()? {
                Some(day) => self.solved.push(day.trades),
                None => self.search = Some(search),
            }
        }
        let under_way = self.search.as_ref().map_or(0.0, Search::progress);
        Ok((self.solved.len() as f64 + under_way) / self.economies.len() as f64)
    }
}
