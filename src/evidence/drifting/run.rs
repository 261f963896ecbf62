//! Several chains, their schedule, and the draws that are kept.

use super::chain::Chain;
use super::job::{Job, Outcome};
use super::model::Model;
use super::slope::Identification;
use crate::{Error, Result};
use serde::{Deserialize, Serialize};

/// Longer chains are thinned more, so that memory does not grow with them.
const MOST_DRAWS: usize = 1000;
/// The paper fits its curve to this many forecasts from each date.
const MOST_FORECASTS: usize = 100;
/// The sweeps of the burn-in that give the first picture.
const EARLY: std::ops::Range<usize> = 10..60;
/// A real-time chain first runs this many sweeps on its shortest sample.
const REAL_TIME_WARM_UP: usize = 300;

/// What a kept sweep records.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Record {
    /// The responses in every period.
    Slopes,
    /// From every horizon-th period, one forecast of the period a horizon later.
    Forecasts,
    /// The responses in the last period, and several futures from it.
    Latest {
        /// How many periods a future has.
        ahead: usize,
    },
}

/// What each chain does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    /// The lengths of the samples that it works on, in turn.
    pub stops: Vec<usize>,
    pub(super) record: Record,
    pub(super) identification: Identification,
    warm_up: usize,
    /// The sweeps at each stop. The first quarter is burn-in.
    each: usize,
    most_kept: usize,
}

impl Plan {
    /// `sweeps` over the whole sample, in each of `chains`.
    pub fn whole(
        model: &Model,
        record: Record,
        identification: Identification,
        [sweeps, chains]: [usize; 2],
    ) -> Self {
        let most_kept = if record == Record::Forecasts { MOST_FORECASTS } else { MOST_DRAWS } / chains;
        Self { stops: vec![model.periods()], record, identification, warm_up: 0, each: sweeps, most_kept }
    }

    /// `sweeps` on each of a run of samples that grow by `every` periods, up to the whole. A chain carries on
    /// from the sample before, so it needs little burn-in and never sees the future.
    pub fn real_time(
        model: &Model,
        [every, ahead, sweeps]: [usize; 3],
        identification: Identification,
    ) -> Self {
        let mut stops: Vec<_> = (every.max(2)..model.periods()).step_by(every).collect();
        stops.push(model.periods());
        let record = Record::Latest { ahead };
        Self { stops, record, identification, warm_up: REAL_TIME_WARM_UP, each: sweeps, most_kept: 60 }
    }

    /// What a kept sweep records.
    pub fn record(&self) -> Record {
        self.record
    }

    /// How supply shocks are found.
    pub fn identification(&self) -> Identification {
        self.identification
    }

    pub(super) fn sweeps(&self) -> usize {
        self.warm_up + self.stops.len() * self.each
    }

    /// The stop of a sweep, and whether its draw is kept. A few from the burn-in are, so that there is a rough
    /// picture of the slope early on. The later draws push them out.
    pub(super) fn place(&self, sweep: usize) -> (usize, bool) {
        let Some(sweep) = sweep.checked_sub(self.warm_up) else { return (0, false) };
        let within = sweep % self.each;
        let is_kept = match within.checked_sub(self.burn_in()) {
            Some(after) => after.is_multiple_of((self.each - self.burn_in()).div_ceil(self.most_kept)),
            None => self.record == Record::Slopes && EARLY.contains(&within) && within.is_multiple_of(2),
        };
        (sweep / self.each, is_kept)
    }

    fn burn_in(&self) -> usize {
        self.each / 4
    }

    pub(super) fn is_burn_in(&self, sweep: usize) -> bool {
        sweep.saturating_sub(self.warm_up) % self.each < self.burn_in()
    }
}

/// What one kept sweep recorded, in the data's units.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Draw {
    /// Which of the plan's stops it is from.
    pub stop: usize,
    /// Whether it is from the burn-in. A finished run has no such draw.
    pub is_early: bool,
    /// The responses of reserves and the spread to a supply shock. They are NaN where no shock has the required signs.
    pub responses: Vec<[f32; 2]>,
    /// Simulated reserves and spreads.
    pub forecasts: Vec<[f32; 2]>,
}

struct Progress {
    chain: Chain,
    sweeps: usize,
    draws: Vec<Draw>,
}

/// An estimation under way. Its draws do not depend on who does its jobs, or in what order.
pub struct Run {
    model: Model,
    /// What each chain does.
    pub plan: Plan,
    chains: Vec<Progress>,
}

impl Run {
    /// A run that has done nothing yet.
    pub fn new(model: Model, plan: Plan, seed: u64, chains: usize) -> Self {
        let start =
            |number| Progress { chain: Chain::new(&model, seed, number), sweeps: 0, draws: Vec::new() };
        Self { chains: (0..chains).map(start).collect(), model, plan }
    }

    /// The next job of each chain that has not finished.
    pub fn jobs(&self) -> impl Iterator<Item = Job> {
        let unfinished = self.chains.iter().enumerate().filter(|(_, own)| own.sweeps < self.plan.sweeps());
        unfinished.map(|(number, own)| Job {
            model: self.model.clone(),
            plan: self.plan.clone(),
            number,
            chain: own.chain.clone(),
            from: own.sweeps,
        })
    }

    /// Takes in a job's outcome, unless its chain has moved on.
    pub fn accept(&mut self, outcome: Outcome) -> Result<()> {
        let Some(own) = self.chains.get_mut(outcome.number).filter(|own| own.sweeps == outcome.from) else {
            return Ok(());
        };
        own.chain = outcome.chain.ok_or_else(|| {
            let why = "The sampler broke down, as a covariance became singular. Look for a wild value in the data, \
                       or lower lags or looseness.";
            Error::NotConverged(why.to_owned())
        })?;
        own.sweeps = outcome.to;
        own.draws.extend(outcome.draws);
        let early = own.draws.partition_point(|draw| draw.is_early);
        let replaced =
            if own.sweeps == self.plan.sweeps() { early } else { early.min(own.draws.len() - early) };
        own.draws.drain(..replaced);
        Ok(())
    }

    /// Does every job on this thread.
    pub fn finish(&mut self) -> Result<()> {
        while self.progress() < 1.0 {
            for job in self.jobs().collect::<Vec<_>>() {
                self.accept(job.run())?;
            }
        }
        Ok(())
    }

    /// The share of the work that is done. A sweep's work grows with its sample.
    pub fn progress(&self) -> f64 {
        let done = self.chains.iter().map(|own| own.sweeps).sum::<usize>() as f64;
        let share = done / (self.chains.len() * self.plan.sweeps()) as f64;
        if self.plan.stops.len() > 1 { share * share } else { share }
    }

    /// Each chain's draws at `stop`.
    pub fn draws(&self, stop: usize) -> Vec<&[Draw]> {
        let from = |draws: &[Draw], stop: usize| draws.partition_point(|draw| draw.stop < stop);
        self.chains.iter().map(|own| &own.draws[from(&own.draws, stop)..from(&own.draws, stop + 1)]).collect()
    }
}
