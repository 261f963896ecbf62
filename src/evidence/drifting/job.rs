//! A short stretch of one chain. It carries all that it needs, so any worker can do it.

use super::chain::Chain;
use super::model::Model;
use super::predictive::{Drifts, simulate};
use super::run::{Draw, Plan, Record};
use super::slope::responses;
use crate::numerics::smoother::Path;
use rand::Rng;
use serde::{Deserialize, Serialize};

/// A job stops after about this many multiplications, which take a tenth of a second or so.
const BUDGET: usize = 150_000_000;
/// How many futures are simulated from each draw that is made in real time.
const FUTURES: usize = 4;

/// Work to do.
#[derive(Serialize, Deserialize)]
pub struct Job {
    pub(super) model: Model,
    pub(super) plan: Plan,
    pub(super) number: usize,
    pub(super) chain: Chain,
    /// How many sweeps the chain has done.
    pub(super) from: usize,
}

/// Work done.
#[derive(Serialize, Deserialize)]
pub struct Outcome {
    pub(super) number: usize,
    pub(super) from: usize,
    pub(super) to: usize,
    /// `None` if the chain broke down.
    pub(super) chain: Option<Chain>,
    pub(super) draws: Vec<Draw>,
}

impl Job {
    /// Does the work.
    pub fn run(mut self) -> Outcome {
        let mut draws = Vec::new();
        let end = self.advance(&mut draws);
        Outcome {
            number: self.number,
            from: self.from,
            to: end.unwrap_or(self.from),
            chain: end.map(|_| self.chain),
            draws,
        }
    }

    fn advance(&mut self, draws: &mut Vec<Draw>) -> Option<usize> {
        let order = self.model.order;
        let regressors: Vec<_> = (0..self.model.periods())
            .flat_map(|period| order.regressors(self.model.before(period)))
            .collect();
        let (mut sweep, mut spent) = (self.from, 0);
        while sweep < self.plan.sweeps() && spent < BUDGET {
            let (stop, is_kept) = self.plan.place(sweep);
            let periods = self.plan.stops[stop];
            let path = self.chain.sweep(&self.model, &regressors[..periods * order.block()])?;
            if is_kept {
                draws.push(Draw { is_early: self.plan.is_burn_in(sweep), ..self.record(stop, &path)? });
            }
            // The volatilities cost about the same whatever the lags.
            spent += periods * (5 * (order.variables * order.block()).pow(2) + 1500);
            sweep += 1;
        }
        Some(sweep)
    }

    fn record(&mut self, stop: usize, path: &Path) -> Option<Draw> {
        let (model, last) = (&self.model, self.plan.stops[stop] - 1);
        let mut draw = Draw { stop, is_early: false, responses: Vec::new(), forecasts: Vec::new() };
        let drifts = Drifts::of(&self.chain)?;
        let Chain { shocks, random, .. } = &mut self.chain;
        let at = |period: usize| (path.at(period), &shocks[period]);
        let slopes = match self.plan.record {
            Record::Slopes => 0..last + 1,
            Record::Forecasts => {
                let horizon = model.specification.horizon;
                let ends = (0..=last)
                    .step_by(horizon)
                    .map(|origin| simulate(model, at(origin), None, [origin, horizon], random));
                draw.forecasts = ends.map(|future| future[horizon - 1]).collect();
                0..0
            }
            Record::Latest { ahead } => {
                let futures = (0..FUTURES)
                    .flat_map(|_| simulate(model, at(last), Some(&drifts), [last, ahead], random));
                draw.forecasts = futures.collect();
                last..last + 1
            }
        };
        let response = |period| responses(model, at(period), self.plan.identification, || random.random());
        draw.responses = slopes
            .map(response)
            .map(|pair| pair.map_or([f32::NAN; 2], |pair| pair.map(|x| x as f32)))
            .collect();
        Some(draw)
    }
}
